using PhqBot.Alerts;
using PhqBot.Privacy;
using PhqBot.Storage;

namespace PhqBot.Operations;

/// <summary>The chores that can wait a while: the daily digest, and deleting what has outlived its retention.</summary>
internal sealed class Housekeeping(Database database, Digest digest, Retention retention, ILogger<Housekeeping> log)
    : Worker(database, log)
{
    public override string Name => "housekeeping";

    protected override TimeSpan Poll => TimeSpan.FromSeconds(30);

    public override async Task<bool> RunRoundAsync()
    {
        await digest.SendIfDueAsync();
        return await retention.SweepAsync();
    }
}
