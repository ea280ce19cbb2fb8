using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Brings up again what was taken on and not finished: acknowledged alerts, and overdue follow-ups.</summary>
internal sealed class ReminderScheduler(
    Database database,
    OnCallRota onCall,
    ReminderWriter reminders,
    ResultReminder results,
    FollowUpTimes times,
    Daytime daytime,
    AppSettings settings,
    TimeProvider clock,
    ILogger<ReminderScheduler> log
) : Worker(database, log)
{
    private const int BatchSize = 25;

    public override string Name => "reminder scheduler";

    protected override TimeSpan Poll => TimeSpan.FromSeconds(5);

    public override async Task<bool> RunRoundAsync()
    {
        var now = clock.GetUtcNow();
        var remindedAny = await WorkOffAsync(
            db =>
                db.Alerts.Where(alert =>
                        alert.Status == AlertStatus.Acknowledged && alert.RemindAt <= now && !alert.IsTest
                    )
                    .OrderBy(alert => alert.RemindAt),
            BatchSize,
            RemindAsync
        );
        var chasedAny = await WorkOffAsync(
            db =>
                db.FollowUps.Where(followUp => followUp.NotifyAt <= now && followUp.AlertId != null)
                    .OrderBy(followUp => followUp.NotifyAt),
            BatchSize,
            ChaseAsync
        );
        await results.SendDueAsync();
        return remindedAny || chasedAny;
    }

    /// <summary>The owner is reminded once. If still nothing is done, the alert is everyone's again.</summary>
    private async Task RemindAsync(ClinicDb db, Alert alert)
    {
        var now = clock.GetUtcNow();
        if (alert.Reminders > 0)
        {
            alert.Reopen(now);
            db.AddToTimeline(alert.Id, AlertEventKind.WentStale, now);
            db.Wake(Signal.AlertDue);
            return;
        }

        var destinations = await DestinationsOfAsync(db, alert.OwnerId);
        if (destinations.Count == 0)
        {
            destinations = await CoverAsync(db, alert, turn: 0);
        }

        reminders.RemindOwner(db, alert, destinations);
        alert.NoteReminder(times.ReminderAt(alert.Priority, now));
        db.AddToTimeline(alert.Id, AlertEventKind.Reminded, now, Labels(destinations));
    }

    /// <summary>Its owner is told first, and from the second time on others are too.</summary>
    private async Task ChaseAsync(ClinicDb db, FollowUp followUp)
    {
        var now = clock.GetUtcNow();
        var alert = await db.Alerts.GetAsync(followUp.AlertId!.Value);
        var isPressing = followUp.Reason == FollowUpReason.NotReached && alert.Priority > Priority.Review;
        var morning = daytime.Next(now, settings.Clinic.Zone.Id);
        if (!isPressing && morning > now)
        {
            followUp.PutOffNotice(morning);
            return;
        }

        var destinations = await DestinationsOfAsync(db, followUp.OwnerId);
        if (destinations.Count == 0 || followUp.Notices > 0)
        {
            destinations.AddRange(await CoverAsync(db, alert, Math.Max(0, followUp.Notices - 1)));
        }

        destinations = [.. destinations.DistinctBy(destination => destination.Address)];
        reminders.TellOfOverdue(db, alert, followUp, destinations);
        followUp.RecordNotice(now + (isPressing ? times.RetryAfter(alert.Priority) : TimeSpan.FromDays(1)));
        db.AddToTimeline(alert.Id, AlertEventKind.FollowUpOverdue, now, Labels(destinations));
    }

    private static string? Labels(List<Destination> destinations) =>
        destinations.Count == 0 ? null : string.Join(", ", destinations.Select(destination => destination.Label));

    private async Task<List<Destination>> DestinationsOfAsync(ClinicDb db, Guid? staffId) =>
        staffId is { } id && await db.Users.FindAsync(id) is { } member ? [.. onCall.DestinationsOf(member)] : [];

    /// <summary>The patient's clinician, one of those on call in turn, and the clinic's own destinations.</summary>
    private async Task<List<Destination>> CoverAsync(ClinicDb db, Alert alert, int turn)
    {
        var patient = await db.Patients.FirstOrDefaultAsync(known => known.Id == alert.PatientId);
        var rota = await onCall.RotaAsync(db);
        IEnumerable<Destination> all =
        [
            .. await DestinationsOfAsync(db, patient?.ClinicianId),
            .. rota.Count == 0 ? [] : onCall.DestinationsOf(rota[turn % rota.Count]),
            .. onCall.ClinicWide,
        ];
        return [.. all.DistinctBy(destination => destination.Address)];
    }
}
