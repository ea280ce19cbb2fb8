using PhqBot.Features.Alerts;
using PhqBot.Features.Conversations;
using PhqBot.Features.Patients;

namespace PhqBot.Entry.Hosting;

/// <summary>The chores that can wait a while: overdue inbox messages, the daily digest, and deleting what has outlived its retention.</summary>
internal sealed class Housekeeper(
    Database database,
    InboxEscalator inbox,
    InboxDigest digest,
    RetentionSweeper retention,
    ILogger<Housekeeper> log
) : Worker(database, log)
{
    public override string Name => "housekeeping";

    protected override TimeSpan Poll => TimeSpan.FromSeconds(30);

    public override async Task<bool> RunRoundAsync()
    {
        if (await inbox.EscalateAsync())
        {
            return true;
        }

        await digest.SendIfDueAsync();
        return await retention.SweepAsync();
    }
}
