using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Features.Alerts;

/// <summary>Tells the clinic once a day, by every way but text, while its texts are failing; and notices when they work again.</summary>
internal sealed partial class SenderFaultWatcher(
    Database database,
    OnCallRota onCall,
    NoticeRenderer notices,
    TimeProvider clock,
    ILogger<SenderFaultWatcher> log
)
{
    private const string Subject = "PhqBot: texts are not being delivered";
    private const string NextNotice = "sms-fault:next-notice";

    public async Task LookAsync()
    {
        var now = clock.GetUtcNow();
        if (await database.ReadAsync(db => SenderFault.IsOverAsync(db, now)))
        {
            await database.WriteAsync(async db =>
            {
                if (await SenderFault.IsOverAsync(db, now))
                {
                    await SenderFault.ClearAsync(db, now);
                }
            });
        }
        else if (await database.ReadAsync(db => UntoldAsync(db, now)) is { } problem)
        {
            LogFailing(problem);
            await database.WriteAsync(db => TellAsync(db, problem, now));
        }
    }

    private static async Task<string?> UntoldAsync(ClinicDb db, DateTimeOffset now) =>
        await SenderFault.LastingAsync(db, now) is { } problem
        && !await db.Counters.AnyAsync(next => next.Name == NextNotice && next.Value > now.UtcTicks)
            ? problem
            : null;

    private async Task TellAsync(ClinicDb db, string problem, DateTimeOffset now)
    {
        var next = await Counter.OfAsync(db, NextNotice);
        if (next.Value > now.UtcTicks)
        {
            return;
        }

        next.Value = now.AddDays(1).UtcTicks;
        var text =
            $"{Subject}. {problem} Patients who write may get no reply, not even the crisis resources, and alerts by text may not arrive. "
            + "Watch the alerts page. Invitations wait, and go by themselves once this is put right.";
        foreach (
            var destination in (await onCall.EveryDestinationAsync(db)).Where(known => known.Carrier != Carrier.Sms)
        )
        {
            db.Send(
                new(now)
                {
                    Carrier = destination.Carrier,
                    Address = destination.Address,
                    Lane = $"texts-failing:{OutboxItem.LaneOf(destination.Carrier, destination.Address)}",
                    Label = destination.Label,
                    Subject = Subject,
                    Body = notices.Plain(destination, "texts.failing", text),
                    Urgency = Urgency.Reply,
                    GiveUpAt = now.AddDays(1),
                }
            );
        }
    }

    [LoggerMessage(LogLevel.Error, "Texts are not being delivered. {Problem}")]
    private partial void LogFailing(string problem);
}
