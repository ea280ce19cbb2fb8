using System.Diagnostics;
using System.Threading.Channels;

namespace PhqBot.Features.Conversations;

/// <summary>
/// Every inbound message waits here for its commit. Those that arrive while a commit is being written
/// share the next one, which is what lets every turn be on disk without a disk flush for each.
/// </summary>
internal sealed class TurnQueue(
    Database database,
    TurnBatch batch,
    StorageOutage outage,
    Telemetry telemetry,
    TimeProvider clock
) : IHostedLifecycleService
{
    private const int LargestBatch = 64;

    private readonly Channel<Waiting> _waiting = System.Threading.Channels.Channel.CreateUnbounded<Waiting>(
        new() { SingleReader = true }
    );
    private Task _loop = Task.CompletedTask;

    /// <summary>Returns once the turn is on disk, or null if it could not be stored; see <see cref="StorageOutage"/>.</summary>
    public async Task<TurnResult?> TakeAsync(InboundMessage inbound)
    {
        var started = Stopwatch.GetTimestamp();
        using var span = Telemetry.StartTurn(inbound.Channel.Name());
        var waiting = new Waiting(inbound, clock.GetUtcNow(), new(TaskCreationOptions.RunContinuationsAsynchronously));
        var result = _waiting.Writer.TryWrite(waiting) ? await waiting.Done.Task : null;
        telemetry.TurnTaken(inbound.Channel.Name(), Stopwatch.GetElapsedTime(started), stored: result is not null);
        return result;
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        outage.Resume();
        _loop = Task.Run(RunAsync, CancellationToken.None);
        return Task.CompletedTask;
    }

    // After the web server has stopped, so that the requests it was still serving are committed.
    public async Task StoppedAsync(CancellationToken cancellationToken)
    {
        _waiting.Writer.TryComplete();
        await _loop;
    }

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task RunAsync()
    {
        while (await _waiting.Reader.WaitToReadAsync())
        {
            await CommitAsync([.. TakeWaiting(LargestBatch)]);
        }
    }

    private async Task CommitAsync(List<Waiting> turns)
    {
        try
        {
            // A missed message is read against the question that was open when it came, so nothing may pass it.
            if (!await outage.RecoverAsync())
            {
                throw new IOException("Earlier messages still cannot be stored.");
            }

            var results = await database.WriteAsync(db => batch.RunAsync(db, [.. turns.Select(turn => turn.Arrival)]));
            turns.Zip(results).ToList().ForEach(pair => pair.First.Done.SetResult(pair.Second));
        }
        catch (Exception fault) when (turns.Count > 1 && !Database.IsOutage(fault))
        {
            // One person's bad row must not cost the others their turns.
            foreach (var turn in turns)
            {
                await CommitAsync([turn]);
            }
        }
        catch (Exception fault)
        {
            // Those still waiting would each wait out the same time-out, and their channels would give up first.
            List<Waiting> failed = [.. turns, .. Database.IsOutage(fault) ? TakeWaiting(int.MaxValue) : []];
            outage.Missed(
                failed.Select(turn => MissedMessage.Of(turn.Arrival, turn.Since)).OfType<MissedMessage>(),
                fault
            );
            failed.ForEach(turn => turn.Done.SetResult(null));
        }
    }

    private IEnumerable<Waiting> TakeWaiting(int most)
    {
        while (most-- > 0 && _waiting.Reader.TryRead(out var waiting))
        {
            yield return waiting;
        }
    }

    private sealed record Waiting(InboundMessage Arrival, DateTimeOffset Since, TaskCompletionSource<TurnResult?> Done);
}
