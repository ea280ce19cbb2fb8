using Microsoft.AspNetCore.Mvc;
using PhqBot.Core.Content;
using PhqBot.Core.Instruments;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Clinic.Patients;

internal sealed class PaperModel(Catalog catalog, ScreeningRecorder screenings) : PatientPage
{
    public const string Blank = "blank";

    [FromQuery(Name = "form")]
    public string? InstrumentId { get; set; }

    public Instrument Instrument =>
        catalog.FindInstrument(InstrumentId ?? "") ?? catalog.Instrument(Settings.Screening.Instrument);

    public IEnumerable<Instrument> Instruments =>
        catalog.Instruments.OrderByDescending(instrument => instrument.Items.Count);

    public DateOnly Today => Daytime.DateIn(Now, Settings.Clinic.Zone.Id);

    public string? Chosen(string field) => Request.HasFormContentType ? Request.Form[field] : default(string);

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostAsync(DateOnly? date) => ChangeAsync("The form is entered.", (db, patient) =>
        {
            var fields = Enumerable.Range(1, Instrument.Items.Count).Select(number => $"item{number}").ToList();
            var answers = fields.Select((field, index) => Value(field, Instrument.OptionsOf(index))).ToList();

            // An item that was overlooked must not pass for one that the patient left blank.
            RefusalException.ThrowIfAny([
                (
                    "date",
                    date is { Year: >= 2000 } && date <= Today,
                    "Enter the day the form was filled in, today or earlier."
                ),
                .. fields.Select(
                    (field, index) =>
                        (
                            field,
                            answers[index] is not null || Chosen(field) == Blank || index > Instrument.EndedAt(answers),
                            $"Choose an answer, or Blank, for item {index + 1}."
                        )
                ),
            ]);
            var takenAt = date == Today ? Now : Daytime.At(date!.Value, new(12, 0), Settings.Clinic.Zone.Id);
            return screenings.EnterPaperAsync(
                db,
                patient,
                Instrument,
                answers,
                Value("difficulty", Instrument.Difficulty?.Options ?? []),
                takenAt,
                Me.Name
            );
        });

    private int? Value(string field, IReadOnlyList<AnswerOption> options) =>
        int.TryParse(Chosen(field), out var value) && value >= 0 && value < options.Count ? value : null;
}
