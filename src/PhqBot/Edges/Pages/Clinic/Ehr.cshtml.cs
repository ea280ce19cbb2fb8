using Microsoft.AspNetCore.Mvc;
using PhqBot.Data.Entities;
using PhqBot.Data.Wording;
using PhqBot.Edges.Pages.Shared;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Clinic;

internal sealed class EhrModel(InstrumentArchive archive) : StaffPage
{
    public Pager Pager { get; private set; } = null!;

    public List<(Patient Patient, ScreeningSheet Sheet, PushState State)> Rows { get; } = [];

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostAsync(Guid screeningId, PushStep step, string? back) =>
        ChangeAsync(
            step == PushStep.Stop ? "It will not be sent." : "It is being sent. Reload in a moment to see how it went.",
            db => TakeAsync(db, screeningId, step),
            Url.IsLocalUrl(back) ? back : null
        );

    protected override async Task LoadAsync()
    {
        await using var db = Database.Open();
        var stuck =
            from push in db.EhrPushes
            where push.Problem != null
            join screening in db.Screenings on push.ScreeningId equals screening.Id
            join patient in db.Patients on screening.PatientId equals patient.Id
            orderby screening.StartedAt descending, screening.Id
            select new { screening, patient };
        Pager = Pager.Of(Request, await stuck.CountAsync());
        foreach (var row in await stuck.Skip(Pager.Skip).Take(Pager.Size).ToListAsync())
        {
            var sheet = new ScreeningSheet(row.screening, archive.Of(row.screening));
            Rows.Add((row.patient, sheet, await PushState.LoadAsync(db, row.screening.Id)));
        }

        await AuditAsync("Viewed the screenings that are not in the EHR");
    }

    private async Task TakeAsync(ClinicDb db, Guid screeningId, PushStep step)
    {
        var screening = await db.Screenings.GetAsync(screeningId);
        if (step == PushStep.Stop)
        {
            if (await db.EhrPushes.FindAsync(screeningId) is { SentAt: not null })
            {
                throw RefusalException.Conflict("The EHR has taken it meanwhile.");
            }

            await EhrQueue.StopAsync(db, screeningId);
            db.Record(Me.Name, "Stopped a push to the EHR", Now, screening.PatientId, screeningId);
            return;
        }

        if (Settings.Fhir.PushUrl is null)
        {
            throw RefusalException.Conflict("No EHR is set up.");
        }

        if (step is PushStep.Found or PushStep.NotFound)
        {
            var isThere = step == PushStep.Found;
            (await db.EhrPushes.GetAsync(screeningId)).RecordLook(isThere);
            var action = isThere
                ? "Found an unconfirmed result in the EHR"
                : "Found an unconfirmed result missing from the EHR";
            db.Record(Me.Name, action, Now, screening.PatientId, screeningId);
        }

        await EhrQueue.HurryAsync(db, screening, Now);
        db.Record(Me.Name, "Sent a screening to the EHR", Now, screening.PatientId, screeningId);
    }
}
