using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Tells each clinician, at most once a day, how many of their patients' positive results are overdue.</summary>
internal sealed class ResultReminder(
    Database database,
    OnCallRota onCall,
    ReminderWriter reminders,
    AppSettings settings,
    TimeProvider clock
)
{
    public async Task SendDueAsync()
    {
        var now = clock.GetUtcNow();
        var zone = settings.Clinic.Zone.Id;
        var today = Daytime.DateIn(now, zone);
        var thisMorning = Daytime.At(today, settings.Alerts.DigestTime, zone);

        // One that falls due later today waits for tomorrow's reminder.
        IQueryable<FollowUp> Due(ClinicDb db) =>
            db.FollowUps.Where(followUp => followUp.NotifyAt <= thisMorning && followUp.AlertId == null);
        if (now < thisMorning || !await database.ReadAsync(db => Due(db).AnyAsync()))
        {
            return;
        }

        var tomorrow = Daytime.At(today.AddDays(1), settings.Alerts.DigestTime, zone);
        await database.WriteAsync(async db =>
        {
            var due = await Due(db).ToListAsync();
            due.ForEach(followUp => followUp.RecordNotice(tomorrow));
            var told = await DestinationsAsync(db, due);
            foreach (var same in told.GroupBy(destination => destination.Address))
            {
                reminders.TellOfResults(db, same.First(), same.Count());
            }
        });
    }

    /// <summary>A destination for each result: the patient's clinician, or failing that the first on call and the clinic's own.</summary>
    private async Task<List<Destination>> DestinationsAsync(ClinicDb db, List<FollowUp> due)
    {
        var patientIds = due.ConvertAll(followUp => followUp.PatientId);
        var clinicians = await db
            .Patients.Where(patient => patientIds.Contains(patient.Id))
            .Join(
                db.Users,
                patient => patient.ClinicianId,
                member => member.Id,
                (patient, member) => new { patient.Id, member }
            )
            .ToDictionaryAsync(pair => pair.Id, pair => onCall.DestinationsOf(pair.member).ToList());
        var rota = await onCall.RotaAsync(db);
        var cover = rota.Take(1)
            .SelectMany(onCall.DestinationsOf)
            .Concat(onCall.ClinicWide.Where(destination => destination.IsPerson))
            .DistinctBy(destination => destination.Address)
            .ToList();
        return
        [
            .. due.SelectMany(followUp =>
                clinicians.GetValueOrDefault(followUp.PatientId ?? Guid.Empty) is { Count: > 0 } own ? own : cover
            ),
        ];
    }
}
