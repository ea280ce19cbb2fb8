using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>The daily list of what waits in the inbox. Like a notice, it names nobody.</summary>
internal sealed class InboxDigest(
    Database database,
    OnCallRota onCall,
    NoticeRenderer notices,
    PublicAddress address,
    AppSettings settings,
    TimeProvider clock
)
{
    private const string LastDay = "digest-day";
    private const int MostListed = 30;

    public async Task SendIfDueAsync()
    {
        var now = clock.GetUtcNow();
        var zone = settings.Clinic.Zone;
        var today = Daytime.DateIn(now, zone.Id);
        if (
            now < Daytime.At(today, settings.Alerts.DigestTime, zone.Id)
            || await database.ReadAsync(db =>
                db.Counters.AnyAsync(last => last.Name == LastDay && last.Value >= today.DayNumber)
            )
        )
        {
            return;
        }

        await database.WriteAsync(async db =>
        {
            var last = await Counter.OfAsync(db, LastDay);
            var waiting =
                last.Value >= today.DayNumber
                    ? []
                    : await db
                        .Messages.Where(message => message.WaitingSince != null)
                        .GroupBy(message => message.ConversationId)
                        .Select(same => new
                        {
                            Id = same.Key,
                            Count = same.Count(),
                            Since = same.Min(message => message.WaitingSince),
                        })
                        .OrderBy(conversation => conversation.Since)
                        .ToListAsync();
            last.Value = today.DayNumber;
            if (waiting.Count == 0)
            {
                return;
            }

            var subject = $"PhqBot: {waiting.Count} unanswered in the inbox";
            var lines = waiting
                .Take(MostListed)
                .Select(one =>
                    $"{one.Count} waiting since {Notice.Clock(one.Since!.Value, zone)}: {address.Of($"/clinic/conversations/{one.Id}")}"
                );
            var text = string.Join(
                '\n',
                [subject, "", .. lines, "", $"The whole inbox: {address.Of("/clinic/inbox")}"]
            );
            foreach (
                var destination in (await onCall.EveryDestinationAsync(db)).Where(known =>
                    known.IsPerson && known.Carrier != Carrier.Sms
                )
            )
            {
                db.Send(
                    new(now)
                    {
                        Carrier = destination.Carrier,
                        Address = destination.Address,
                        Lane = $"digest:{OutboxItem.LaneOf(destination.Carrier, destination.Address)}",
                        Label = destination.Label,
                        Subject = subject,
                        Body = notices.Plain(destination, "inbox.digest", text),
                    }
                );
            }
        });
    }
}
