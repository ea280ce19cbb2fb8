namespace PhqBot.Features.Visits;

/// <summary>Hands each visit to <see cref="VisitInviter"/> when its time comes.</summary>
internal sealed class VisitScheduler(
    Database database,
    VisitInviter inviter,
    TimeProvider clock,
    ILogger<VisitScheduler> log
) : Worker(database, log)
{
    private const int BatchSize = 25;

    public override string Name => "visit scheduler";

    public override Task<bool> RunRoundAsync()
    {
        var now = clock.GetUtcNow();
        return WorkOffAsync(
            db => db.Appointments.Where(visit => visit.DueAt <= now).OrderBy(visit => visit.DueAt),
            BatchSize,
            inviter.ActAsync
        );
    }
}
