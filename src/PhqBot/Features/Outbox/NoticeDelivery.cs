using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Shows on an alert how each of its notices fared. A failure wakes the escalator, which may tell the next person at once.</summary>
internal static class NoticeDelivery
{
    /// <summary>Notes which delivery takes these items, for the carriers that report on it later.</summary>
    public static async Task LeavingAsync(ClinicDb db, IReadOnlyList<OutboxItem> items)
    {
        if (items[0] is { AlertId: not null, Carrier: Carrier.Sms or Carrier.Call } first)
        {
            var ids = items.Select(item => item.DeliveryId).ToArray();
            var notices = await db.AlertNotices.Where(notice => EF.Parameter(ids).Contains(notice.Id)).ToListAsync();
            notices.ForEach(notice => notice.MarkLeaving(first.DeliveryId));
        }
    }

    public static async Task RecordAsync(ClinicDb db, OutboxItem item, Attempt attempt, DateTimeOffset now)
    {
        if (item.AlertId is not { } alertId || await db.Alerts.FindAsync(alertId) is not { } alert)
        {
            return;
        }

        var notice = await db.AlertNotices.FindAsync(item.DeliveryId);
        if (attempt.Problem is null)
        {
            notice?.MarkSent();
            db.AddToTimeline(
                alertId,
                item.Carrier == Carrier.Call ? AlertEventKind.Rang : AlertEventKind.Told,
                now,
                item.Label
            );
        }
        else if (attempt.IsFinal || item.Attempts == 1 || notice is { HasFailed: false })
        {
            // The first failure and the last, and not each retry in between.
            notice?.MarkFailed();
            Fail(db, alert, item.Label, attempt.Problem, now);
            if (notice is not null && attempt.IsFinal)
            {
                notice.MarkLost();
                SendAfresh(db, alert, notice, attempt, now);
            }
        }
    }

    /// <summary>A text or a call that the carrier took, and only later reported to have reached nobody.</summary>
    /// <param name="isFault">False when it worked, and simply nobody answered.</param>
    public static async Task LostAsync(ClinicDb db, Guid deliveryId, Attempt attempt, bool isFault, DateTimeOffset now)
    {
        foreach (var notice in await db.AlertNotices.Where(known => known.DeliveryId == deliveryId).ToListAsync())
        {
            // The report can overtake the answer to the send itself, which must not then pass for a success.
            await db.Outbox.Where(item => item.DeliveryId == notice.Id).ExecuteDeleteAsync();
            var alert = await db.Alerts.GetAsync(notice.AlertId);
            notice.MarkLost();
            Fail(db, alert, notice.Label, attempt.Problem!, now);
            SendAfresh(db, alert, notice, attempt, now);
            if (isFault)
            {
                await DestinationHealth.FailedAsync(db, notice.Label, attempt.Problem!, now);
            }
        }
    }

    /// <summary>The same, when all that is known is the alert.</summary>
    public static async Task LostForAlertAsync(ClinicDb db, Guid alertId, string problem, DateTimeOffset now)
    {
        if (await db.Alerts.FindAsync(alertId) is { } alert)
        {
            Fail(db, alert, "a staff member by text", problem, now);
        }
    }

    private static void Fail(ClinicDb db, Alert alert, string? label, string problem, DateTimeOffset now)
    {
        db.AddToTimeline(alert.Id, AlertEventKind.NoticeFailed, now, label, problem);
        alert.Recheck(now);
        db.Wake(Signal.AlertDue);
    }

    private static void SendAfresh(ClinicDb db, Alert alert, AlertNotice notice, Attempt attempt, DateTimeOffset now)
    {
        if (attempt.MayPass && notice.Body is { } body && ResendPolicy.WaitAfter(notice.Losses) is { } wait)
        {
            var item = new OutboxItem(now)
            {
                DeliveryId = notice.Id,
                Carrier = notice.Carrier,
                Address = notice.Address,

                // Those lost together go together again.
                Lane = $"again:{notice.Losses}:{OutboxItem.LaneOf(notice.Carrier, notice.Address)}",
                Label = notice.Label,
                Body = body,
                IsNotice = true,
                AlertId = alert.Id,
                PatientId = alert.PatientId,
                Urgency = Urgency.Safety,
            };
            item.PutOff(now + wait);
            db.Send(item);
        }
    }
}
