using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Tells the next person in the chain, again and again, until somebody acknowledges.</summary>
internal sealed class AlertEscalator(
    Database database,
    OnCallRota onCall,
    AlertSummarizer summaries,
    PublicAddress address,
    AppSettings settings,
    TimeProvider clock,
    ILogger<AlertEscalator> log
) : Worker(database, log, Signal.AlertDue)
{
    private const int BatchSize = 25;

    // Past this many notices in a minute, a person's further ones gather for a while and go as one.
    private const int Flood = 5;
    private static readonly TimeSpan Gathering = TimeSpan.FromSeconds(30);
    private readonly Dictionary<string, Queue<DateTimeOffset>> _recent = [];

    public override string Name => "escalator";

    public override Task<bool> RunRoundAsync()
    {
        var now = clock.GetUtcNow();
        return WorkOffAsync(
            db =>
                db.Alerts.Where(alert => alert.NotifyAt <= now)
                    .OrderByDescending(alert => alert.Priority)
                    .ThenBy(alert => alert.NotifyAt),
            BatchSize,
            StepAsync
        );
    }

    private async Task StepAsync(ClinicDb db, Alert alert)
    {
        var now = clock.GetUtcNow();
        var destinations = await onCall.ToTellAsync(db, alert, now);
        var notice = new Notice(
            alert.Id,
            alert.Priority,
            alert.WaitingSince,
            Notice.Clock(alert.WaitingSince, settings.Clinic.Zone),
            address.Of($"/clinic/alerts/{alert.Id}"),
            alert.Step > 0,
            alert.IsTest
        );
        var summary = destinations.Any(destination => destination.FullSummary) ? await SummaryAsync(db, alert) : null;
        foreach (var destination in destinations)
        {
            await QueueAsync(
                db,
                alert,
                destination,
                notice with
                {
                    Summary = destination.FullSummary ? summary : null,
                },
                now
            );
        }

        if (destinations.Count == 0 && alert.Step == 0)
        {
            db.AlertEvents.Add(
                new()
                {
                    AlertId = alert.Id,
                    At = now,
                    Kind = AlertEventKind.NobodyToTell,
                }
            );
        }

        alert.StepTaken(onCall.NextStepAt(alert.Priority, now));
    }

    /// <summary>A notice without its summary is better than none.</summary>
    private async Task<string?> SummaryAsync(ClinicDb db, Alert alert)
    {
        try
        {
            return (await summaries.LoadAsync(db, alert)).AsText();
        }
        catch (Exception fault) when (!Database.IsOutage(fault))
        {
            Report(fault);
            return null;
        }
    }

    private async Task QueueAsync(ClinicDb db, Alert alert, Destination destination, Notice notice, DateTimeOffset now)
    {
        var item = new OutboxItem(now)
        {
            Carrier = destination.Carrier,
            Address = destination.Address,
            Lane = OutboxItem.LaneOf(destination.Carrier, destination.Address),
            Label = destination.Label,
            Body = destination.IsPerson ? notice.ToJson() : NoticeRenderer.Webhook(notice),
            IsNotice = destination.IsPerson,
            AlertId = alert.Id,
            PatientId = alert.PatientId,
            Urgency = alert.Priority == Priority.Review ? Urgency.Reply : Urgency.Safety,
        };

        // Someone whose last notice of this alert is still being retried needs no second one behind it.
        if (
            notice.IsRepeat
            && await db.Outbox.AnyAsync(unsent => unsent.Lane == item.Lane && unsent.AlertId == alert.Id)
        )
        {
            return;
        }

        if (destination.IsPerson && IsFlooded(item.Lane, now) && alert.Priority != Priority.Acute)
        {
            item.PutOff(now + Gathering);
        }
        else if (item.Urgency == Urgency.Safety)
        {
            await OutboxItem.HurryLaneAsync(db, item.Lane, now);
        }

        db.Send(item);
    }

    private bool IsFlooded(string lane, DateTimeOffset now)
    {
        var times = _recent[lane] = _recent.GetValueOrDefault(lane) ?? new();
        times.Enqueue(now);
        return times.Count > Flood && times.Dequeue() > now.AddMinutes(-1);
    }
}
