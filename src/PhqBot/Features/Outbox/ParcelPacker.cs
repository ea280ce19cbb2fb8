using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Turns leased items into what a carrier is handed.</summary>
internal sealed class ParcelPacker(INoticeRenderer notices, Daytime daytime)
{
    /// <param name="items">One item, or several notices for one destination.</param>
    public Parcel Pack(IReadOnlyList<OutboxItem> items, EarlierTry? earlierTry, DateTimeOffset now)
    {
        var first = items[0];
        var (subject, body) = first.IsNotice
            ? notices.Render(first.Carrier, items.Select(notice => notice.Body))
            : (first.Subject, first.Body);
        var validUntil = first.DaytimeZone is { } zone
            ? new[] { daytime.End(now, zone), first.GiveUpAt }.Min()
            : first.GiveUpAt;
        var envelope = new Envelope(
            first.DeliveryId,
            first.Address,
            subject,
            body,
            first.MessageId,
            validUntil - now,
            first.AlertId
        )
        {
            IsVital = first.Urgency == Urgency.Safety || first.AlertId is not null,
            StopUrl = first.StopUrl,
            EarlierTry = earlierTry,
        };
        return new(first.Carrier, [.. items.Select(item => item.Id)], envelope);
    }
}
