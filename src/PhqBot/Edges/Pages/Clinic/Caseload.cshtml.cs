using Microsoft.AspNetCore.Mvc;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Edges.Pages.Shared;
using PhqBot.Features.Patients;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Clinic;

internal sealed class CaseloadModel(InstrumentArchive archive) : StaffPage
{
    [FromQuery]
    public string? Q { get; set; }

    [FromQuery]
    public string? Filter { get; set; }

    [FromQuery]
    public string? Sort { get; set; }

    public Pager Pager { get; private set; } = null!;

    public IReadOnlyList<(Patient Patient, ScoreHistory? Phq, ScoreHistory? Gad, Alert? Alert)> Rows
    {
        get;
        private set;
    } = [];

    public async Task OnGetAsync()
    {
        await using var db = Database.Open();
        db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        var found = db.Patients.Filtered(Filter, Me.Id, Now).Matching(Q);
        Pager = Pager.Of(Request, await found.CountAsync());

        // Ids first: sorting a hundred thousand whole rows is several times slower.
        var ids = await found
            .Sorted(Sort)
            .Select(patient => (Guid?)patient.Id)
            .Skip(Pager.Skip)
            .Take(Pager.Size)
            .ToListAsync();
        var patients = await db.Patients.Where(patient => ids.Contains(patient.Id)).ToListAsync();
        var screenings = (
            await db
                .Screenings.Where(screening =>
                    ids.Contains(screening.PatientId) && screening.Status == ScreeningStatus.Completed
                )
                .ToListAsync()
        ).ToLookup(screening => screening.PatientId);
        var alerts = await db
            .Alerts.Where(alert => ids.Contains(alert.PersonId) && alert.ResolvedAt == null)
            .ToListAsync();
        Rows =
        [
            .. patients
                .OrderBy(patient => ids.IndexOf(patient.Id))
                .Select(patient =>
                {
                    var histories = ScoreHistory
                        .Of(patient, screenings[patient.Id], archive)
                        .FindAll(history => history.Episode.Count > 0);
                    return (
                        patient,
                        histories.Find(history => history.Instrument.Id == EpisodeScores.Phq),
                        histories.Find(history => history.Instrument.Id == EpisodeScores.Gad),
                        alerts.Find(alert => alert.PersonId == patient.Id)
                    );
                }),
        ];
        await AuditAsync("Viewed the caseload");
    }
}
