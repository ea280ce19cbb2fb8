using Microsoft.AspNetCore.Mvc;
using PhqBot.Data.Entities;
using PhqBot.Data.Wording;
using PhqBot.Edges.Pages.Shared;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Clinic.Patients;

/// <summary>A page about one patient.</summary>
internal abstract class PatientPage : StaffPage
{
    [FromRoute]
    public Guid Id { get; set; }

    public Patient Patient { get; private set; } = null!;

    public IReadOnlyList<ResultToReview> Positives { get; protected set; } = [];

    public string Home => HomeOf(Id);

    /// <summary>Null unless the result was on the to-do list.</summary>
    public string? ActionOn(ScreeningSheet sheet) =>
        Positives.FirstOrDefault(result => result.Sheet.Screening.Id == sheet.Screening.Id)?.ActionTaken(this);

    protected override async Task LoadAsync()
    {
        Patient = await Database.ReadAsync(db => db.Patients.GetAsync(Id));
        await AuditAsync("Viewed the patient", Id);
    }

    protected async Task<List<ScoreHistory>> HistoriesAsync() =>
        ScoreHistory.Of(
            Patient,
            await Database.ReadAsync(db => db.Screenings.Where(screening => screening.PatientId == Id).ToListAsync()),
            Part<InstrumentArchive>()
        );

    protected Task<List<ResultToReview>> PositivesAsync() =>
        Database.ReadAsync(db =>
            ResultToReview.LoadAsync(
                db,
                db.FollowUps.Where(followUp => followUp.PatientId == Id && followUp.AlertId == null)
                    .OrderBy(followUp => followUp.Id),
                Part<InstrumentArchive>()
            )
        );

    /// <summary>Those that are unfinished, or were worked on in the last 30 days, newest first.</summary>
    protected Task<List<AlertSheet>> ChartedAlertsAsync() =>
        Database.ReadAsync(async db =>
        {
            var alerts = await db
                .Alerts.Where(alert => alert.PatientId == Id)
                .OrderByDescending(alert => alert.RaisedAt)
                .ToListAsync();
            var sheets = await AlertSheet.LoadAsync(db, alerts);
            return sheets.FindAll(sheet =>
                !sheet.IsFinished || sheet.Timeline.Any(entry => entry.At > Now.AddDays(-30))
            );
        });

    protected Task<IActionResult> ChangeAsync(string done, Func<ClinicDb, Patient, Task> change, string? next = null) =>
        ChangeAsync(done, async db => await change(db, await db.Patients.GetAsync(Id)), next ?? Home);
}
