using PhqBot.Features.Alerts;
using PhqBot.Features.Patients;

namespace PhqBot.Entry.Hosting;

/// <summary>The chores that can wait a while: the daily digest, and deleting what has outlived its retention.</summary>
internal sealed class Housekeeper(
    Database database,
    InboxDigest digest,
    RetentionSweeper retention,
    ILogger<Housekeeper> log
) : Worker(database, log)
{
    public override string Name => "housekeeping";

    protected override TimeSpan Poll => TimeSpan.FromSeconds(30);

    public override async Task<bool> RunRoundAsync()
    {
        await digest.SendIfDueAsync();
        return await retention.SweepAsync();
    }
}
