using Microsoft.AspNetCore.Mvc;
using PhqBot.Core.Content;
using PhqBot.Edges.Files;

namespace PhqBot.Edges.Pages.Clinic;

/// <summary>
/// A roster, a schedule or past scores, previewed and then imported. The file never touches the server's disk: it is read in memory,
/// and the preview's own form carries it back.
/// </summary>
[RequestSizeLimit(FormBytes)]
[RequestFormLimits(MemoryBufferThreshold = FormBytes + 1, ValueLengthLimit = FormBytes)]
internal sealed class ImportModel(RosterImport roster, ScheduleImport schedule, ScoreImport scores, Catalog catalog)
    : StaffPage
{
    /// <summary>How many changes the preview lists. Faults, notes and risks are never cut short.</summary>
    public const int Listed = 100;

    // The largest upload, once it is base64.
    private const int FormBytes = (RequestLimits.UploadBytes / 3 * 4) + RequestLimits.BodyBytes;

    [BindProperty(SupportsGet = true)]
    public bool Scores { get; set; }

    [BindProperty(SupportsGet = true)]
    public bool Schedule { get; set; }

    public (string Tab, string Noun, string Hint) Kind =>
        this switch
        {
            { Scores: true } => (
                "Past scores",
                "past scores",
                "One screening in each row: record number, date, and the answers (phq1, phq2 ...) or a total. Past scores raise no alerts and send no texts."
            ),
            { Schedule: true } => (
                "Schedule",
                "a schedule",
                "One visit in each row: record number, date and time. With an appointment ID and a status, moves and cancellations follow too. Enrolled patients are invited before they come."
            ),
            _ => (
                "Roster",
                "a roster",
                "One patient in each row, with a record number and a name. It may also have phone, consent, language, time zone, clinician, program, start date, check-in time and link only. A blank cell changes nothing."
            ),
        };

    [BindProperty]
    public string? Instrument { get; set; }

    [BindProperty]
    public string? DateOrder { get; set; }

    [BindProperty]
    public string? CodedFrom { get; set; }

    public ImportReport? Report { get; private set; }

    /// <summary>The file as base64, once it is ready to be imported.</summary>
    public string? Checked { get; private set; }

    public IEnumerable<(string, string)> Instruments =>
        catalog
            .Instruments.OrderByDescending(instrument => instrument.Id == Settings.Screening.Instrument)
            .Select(instrument => (instrument.Id, instrument.Name));

    public Task<IActionResult> OnPostAsync(IFormFile? file) =>
        TryAsync(async () =>
        {
            RefusalException.ThrowIfAny(
                ("file", file is not null, "Choose a CSV or Excel file."),
                (
                    "file",
                    file?.Length <= RequestLimits.UploadBytes,
                    $"The file is over {RequestLimits.UploadBytes >> 20} MB. Split it into smaller files."
                )
            );
            using var content = new MemoryStream();
            await file!.CopyToAsync(content);

            // A preview shows what is on record beside what the file says.
            await AuditAsync($"Previewed {Kind.Noun}");
            Report = await RunAsync(content, isDryRun: true);
            Checked = Report.CanStore ? Convert.ToBase64String(content.ToArray()) : null;
            return Page();
        });

    public Task<IActionResult> OnPostStoreAsync(byte[]? content) =>
        TryAsync(async () =>
        {
            using var file = new MemoryStream(content ?? []);
            Report = await RunAsync(file, isDryRun: false);
            return Page();
        });

    private async Task<ImportReport> RunAsync(Stream file, bool isDryRun)
    {
        var options = new ImportOptions(Me.Name)
        {
            DryRun = isDryRun,
            DateOrder = WireFormat.Parse<DateOrder>(DateOrder),
            CodedFrom = CodedFrom switch
            {
                "0" => 0,
                "1" => 1,
                _ => null,
            },
        };
        try
        {
            if (Scores)
            {
                var instrument = catalog.FindInstrument(Instrument ?? "")
                    ?? throw RefusalException.Of("instrument", "Choose a questionnaire.");
                return await scores.RunAsync(file, instrument, options);
            }

            return await (Schedule ? schedule.RunAsync(file, options) : roster.RunAsync(file, options));
        }
        catch (UserException unreadable)
        {
            throw RefusalException.Of("file", unreadable.Message);
        }
    }
}
