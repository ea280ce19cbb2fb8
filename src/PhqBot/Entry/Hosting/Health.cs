using PhqBot.Data.Entities;
using PhqBot.Features.Conversations;
using PhqBot.Features.Outbox;

namespace PhqBot.Entry.Hosting;

/// <summary><c>/healthz</c>: storage takes writes, and every background loop is turning.</summary>
internal sealed class Health(
    Database database,
    StorageOutage outage,
    IEnumerable<IHostedService> services,
    TimeProvider clock
)
{
    private static readonly TimeSpan ProbeLife = TimeSpan.FromMilliseconds(500);
    private readonly Lock _probing = new();
    private (Task<bool> Result, long At)? _probe;

    public TimeSpan StalledAfter { get; set; } = TimeSpan.FromSeconds(60);

    public async Task<IResult> CheckAsync()
    {
        List<string> faults =
        [
            .. services
                .OfType<Worker>()
                .Where(worker => worker.SinceLastRound > StalledAfter)
                .Select(worker => $"The {worker.Name} has stalled."),
        ];
        if (!await ProbeAsync() || outage.IsOngoing)
        {
            faults.Insert(0, "The database cannot be written to.");
        }

        return faults.Count == 0
            ? Results.Text("ok")
            : Results.Text(string.Join('\n', faults), statusCode: StatusCodes.Status503ServiceUnavailable);
    }

    /// <summary>Apart from the rest: a load balancer that took this server out for it would lose the texts that come in, too.</summary>
    public async Task<IResult> CheckTextsAsync() =>
        await database.ReadAsync(db => SenderFault.LastingAsync(db, clock.GetUtcNow())) is null
            ? Results.Text("ok")
            : Results.Text("Texts are not being delivered.", statusCode: StatusCodes.Status503ServiceUnavailable);

    /// <summary>Shared for a moment, so that this open route cannot be used to keep the disk busy.</summary>
    private Task<bool> ProbeAsync()
    {
        lock (_probing)
        {
            if (
                _probe is not { } last
                || (last.Result.IsCompleted && Environment.TickCount64 - last.At > ProbeLife.TotalMilliseconds)
            )
            {
                _probe = (Task.Run(CanWriteAsync), Environment.TickCount64);
            }

            return _probe.Value.Result;
        }
    }

    // A write, since a full disk still reads.
    private async Task<bool> CanWriteAsync()
    {
        try
        {
            await database.WriteAsync(async db => (await Counter.OfAsync(db, "health-checks")).Value++);
            return true;
        }
        catch (Exception fault) when (Database.IsOutage(fault))
        {
            return false;
        }
    }
}
