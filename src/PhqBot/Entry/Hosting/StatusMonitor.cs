using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.Conversations;

namespace PhqBot.Entry.Hosting;

/// <summary>Refreshes the gauges and who is on call, watches whether texts go out, and stores the messages missed while storage was down.</summary>
internal sealed class StatusMonitor(
    Database database,
    StorageOutage outage,
    OnCallRota onCall,
    OutageNotifier outageNotifier,
    SenderFaultWatcher senderFaults,
    Telemetry telemetry,
    TimeProvider clock,
    ILogger<StatusMonitor> log
) : Worker(database, log, Signal.RotaChanged)
{
    public override string Name => "watch";

    protected override TimeSpan Poll => TimeSpan.FromSeconds(2);

    public override async Task<bool> RunRoundAsync()
    {
        await outage.RecoverAsync();
        await Database.ReadAsync(async db =>
        {
            var now = clock.GetUtcNow();
            await onCall.RefreshClosedDatesAsync(db);
            outageNotifier.LastKnownRota = [.. (await onCall.RotaAsync(db)).SelectMany(onCall.DestinationsOf)];
            telemetry.OldestOpenAlert =
                now
                - (
                    await db
                        .Alerts.Where(alert => alert.Status == AlertStatus.Open)
                        .MinAsync(alert => (DateTimeOffset?)alert.WaitingSince)
                    ?? now
                );
            telemetry.OutboxAge =
                now
                - (
                    await db
                        .Outbox.Where(item => item.Urgency != Urgency.Invitation)
                        .MinAsync(item => (DateTimeOffset?)item.CreatedAt)
                    ?? now
                );
            return false;
        });
        await senderFaults.LookAsync();
        return false;
    }
}
