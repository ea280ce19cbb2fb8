using PhqBot.Storage;

namespace PhqBot.Operations;

/// <summary>A loop over due rows. A commit to the table that it watches wakes it at once; a slow poll finds other servers' rows and what time has made due.</summary>
internal abstract partial class Worker : BackgroundService
{
    private readonly SemaphoreSlim _woken = new(0, 1);
    private readonly ILogger _log;
    private long _lastRound = Environment.TickCount64;

    protected Worker(Database database, ILogger log, Type? watched = null)
    {
        (Database, _log) = (database, log);
        database.Committed += written =>
        {
            if (watched is not null && written.Contains(watched))
            {
                Wake();
            }
        };
    }

    public abstract string Name { get; }

    /// <summary>How long since it last got through a round.</summary>
    public TimeSpan SinceLastRound => TimeSpan.FromMilliseconds(Environment.TickCount64 - Volatile.Read(ref _lastRound));

    protected Database Database { get; }

    protected virtual TimeSpan Poll => TimeSpan.FromSeconds(1);

    /// <returns>Whether more may be due.</returns>
    public abstract Task<bool> RunRoundAsync();

    protected void Wake()
    {
        lock (_woken)
        {
            if (_woken.CurrentCount == 0)
            {
                _woken.Release();
            }
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var failing = false;
        while (!stoppingToken.IsCancellationRequested)
        {
            var more = false;
            try
            {
                more = await RunRoundAsync();
                Volatile.Write(ref _lastRound, Environment.TickCount64);
                failing = false;
            }
            catch (Exception fault)
            {
                // Once for a run of failures: an outage should not also fill the disk with logs.
                if (!failing)
                {
                    LogFailed(_log, fault, Name);
                }

                failing = true;
            }

            await (more ? Task.Delay(1, stoppingToken) : _woken.WaitAsync(Poll, stoppingToken)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    [LoggerMessage(LogLevel.Error, "The {Worker} failed, and will keep trying.")]
    private static partial void LogFailed(ILogger log, Exception fault, string worker);
}
