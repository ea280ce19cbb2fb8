using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Puts an alert's notices in the outbox. Anonymous chats have lanes of their own, so that a flood of them holds up no patient's.</summary>
internal sealed partial class NoticeWriter(
    AlertSummarizer summaries,
    PublicAddress address,
    AppSettings settings,
    TimeProvider clock,
    ILogger<NoticeWriter> log
)
{
    // In a flood, a person's further notices wait and go as one. An acute one waits only if it is anonymous.
    private static readonly TimeSpan Gathering = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan AcuteGathering = TimeSpan.FromSeconds(10);
    private readonly FloodGauge _floods = new();

    public async Task SendAsync(ClinicDb db, Alert alert, IReadOnlyList<Recipient> recipients)
    {
        if (recipients.Count == 0)
        {
            return;
        }

        var now = clock.GetUtcNow();
        var summary = recipients.Any(recipient => recipient.Destination.FullSummary)
            ? await SummaryAsync(db, alert)
            : null;
        var isAnonymous =
            alert is { PatientId: null, ConversationId: { } id }
            && await db.Conversations.FindAsync(id) is { IsAnonymous: true };
        foreach (var recipient in recipients)
        {
            var notice = new Notice(
                alert.Id,
                alert.Priority,
                alert.WaitingSince,
                Notice.Clock(recipient.IsNews ? now : alert.WaitingSince, settings.Clinic.Zone),
                address.Of($"/clinic/alerts/{alert.Id}"),
                IsRepeat: !recipient.IsNews && alert.Step > 0,
                alert.IsTest,
                recipient.Destination.FullSummary ? summary : null
            )
            {
                Reasons = alert.Reasons,
                IsNews = recipient.IsNews,
            };
            await QueueAsync(db, alert, recipient, notice, isAnonymous);
        }
    }

    private static IQueryable<OutboxItem> Retrying(ClinicDb db, Alert alert, Destination destination) =>
        db.Outbox.Where(item =>
            item.AlertId == alert.Id
            && item.Carrier == destination.Carrier
            && item.Address == destination.Address
            && item.Attempts > 0
            && item.LeasedUntil == null
        );

    private string Body(Destination destination, Notice notice) =>
        destination switch
        {
            { Carrier: Carrier.Call } => NoticeRenderer.Spoken(notice, settings.Clinic.DisplayName),
            { IsPerson: true } => notice.ToJson(),
            _ => NoticeRenderer.Webhook(notice),
        };

    /// <summary>A notice without its summary is better than none.</summary>
    private async Task<string?> SummaryAsync(ClinicDb db, Alert alert)
    {
        try
        {
            return (await summaries.LoadAsync(db, alert)).AsText();
        }
        catch (Exception fault) when (!Database.IsOutage(fault))
        {
            LogNoSummary(fault, alert.Id);
            return null;
        }
    }

    private async Task QueueAsync(ClinicDb db, Alert alert, Recipient recipient, Notice notice, bool isAnonymous)
    {
        var now = clock.GetUtcNow();
        var destination = recipient.Destination;
        if (notice.IsRepeat && destination.IsPerson)
        {
            await Retrying(db, alert, destination).ExecuteDeleteAsync();
        }
        else if (notice.IsRepeat && await Retrying(db, alert, destination).AnyAsync())
        {
            // A program is owed the event that it missed, and needs no reminder behind it.
            return;
        }

        var lane = (isAnonymous ? "anonymous:" : "") + OutboxItem.LaneOf(destination.Carrier, destination.Address);
        _floods.Count(lane, now);
        var isFlooded = _floods.IsFlooded(lane, now);
        var givesWay = isFlooded && isAnonymous;
        var isCall = destination.Carrier == Carrier.Call;
        if (isCall && givesWay)
        {
            // The line is kept free for a known patient.
            return;
        }

        var code = destination.Carrier == Carrier.Sms ? await ReplyCodes.NewAsync(db, destination.Address, now) : null;
        var gathers = destination.IsPerson && !isCall;
        var body = Body(destination, notice with { Code = code });
        var record = new AlertNotice
        {
            AlertId = alert.Id,
            At = now,
            Carrier = destination.Carrier,
            Address = destination.Address,
            Label = destination.Label,
            StaffId = destination.StaffId,
            Step = recipient.Step,
            Reasons = alert.Reasons,
            Code = code,
            Body = destination.Carrier == Carrier.Sms ? body : null,
        };
        var isUrgent = alert.Priority > Priority.Review && (destination.IsPerson || !givesWay);
        var item = new OutboxItem(now)
        {
            DeliveryId = record.Id,
            Carrier = destination.Carrier,
            Address = destination.Address,
            Lane = gathers ? lane : $"{lane}:{alert.Id:N}",
            Label = destination.Label,
            Body = body,
            IsNotice = gathers,
            AlertId = alert.Id,
            PatientId = alert.PatientId,
            Urgency = isUrgent ? Urgency.Safety : Urgency.Reply,
        };
        if (gathers && isFlooded && alert.Priority != Priority.Acute)
        {
            item.PutOff(now + Gathering);
        }
        else if (gathers && isUrgent)
        {
            item.PutOff(givesWay ? now + AcuteGathering : now);
            await OutboxItem.HurryLaneAsync(db, lane, item.DueAt);
        }

        db.AlertNotices.Add(record);
        db.Send(item);
    }

    [LoggerMessage(LogLevel.Error, "Alert {Id} could not be summarised, so its notices go without a summary.")]
    private partial void LogNoSummary(Exception fault, Guid id);
}
