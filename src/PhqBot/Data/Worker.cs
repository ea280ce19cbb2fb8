using PhqBot.Data.Entities;

namespace PhqBot.Data;

/// <summary>A loop over due rows. Its <see cref="Signal"/> wakes it at once; a slow poll finds other servers' rows and what time has made due.</summary>
internal abstract partial class Worker : BackgroundService
{
    private readonly SemaphoreSlim _woken = new(0, 1);
    private readonly ILogger _log;
    private long _quietUntil;
    private bool _passedOver;
    private long _lastRound = Environment.TickCount64;

    protected Worker(Database database, ILogger log, Signal? wokenBy = null)
    {
        Database = database;
        _log = log;
        database.Committed += signals =>
        {
            if (wokenBy is { } signal && signals.Contains(signal))
            {
                Wake();
            }
        };
    }

    public abstract string Name { get; }

    /// <summary>How long since it last got through a round, with no row that it could not handle.</summary>
    public TimeSpan SinceLastRound =>
        TimeSpan.FromMilliseconds(Environment.TickCount64 - Volatile.Read(ref _lastRound));

    protected Database Database { get; }

    protected virtual TimeSpan Poll => TimeSpan.FromSeconds(1);

    /// <returns>Whether more may be due.</returns>
    public abstract Task<bool> RunRoundAsync();

    /// <summary>
    /// Handles a batch of due rows in one transaction. They are versioned, so of two servers that take the same ones only the first commits.
    /// Nothing is locked while there is nothing to do, and a row that cannot be handled holds up no other.
    /// </summary>
    /// <returns>Whether any were handled.</returns>
    protected async Task<bool> WorkOffAsync<T>(
        Func<ClinicDb, IOrderedQueryable<T>> due,
        int batchSize,
        Func<ClinicDb, T, Task> handle
    )
        where T : IVersioned
    {
        var skip = 0;
        var take = batchSize;
        while (await Database.ReadAsync(db => due(db).Skip(skip).AnyAsync()))
        {
            try
            {
                await Database.WriteAsync(async db =>
                {
                    foreach (var row in await due(db).Skip(skip).Take(take).ToListAsync())
                    {
                        await handle(db, row);
                    }
                });
                return true;
            }
            catch (Exception fault) when (!Database.IsOutage(fault))
            {
                Report(fault);

                // One at a time from here, so that only the row at fault is passed over.
                if (take == 1)
                {
                    _passedOver = true;
                    skip++;
                }

                take = 1;
            }
        }

        return false;
    }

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
        while (!stoppingToken.IsCancellationRequested)
        {
            var more = false;
            try
            {
                _passedOver = false;
                more = await RunRoundAsync();
                if (!_passedOver)
                {
                    Volatile.Write(ref _lastRound, Environment.TickCount64);
                }
            }
            catch (Exception fault)
            {
                Report(fault);
            }

            var pause = more ? Task.Delay(1, stoppingToken) : _woken.WaitAsync(Poll, stoppingToken);
            await pause.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>At most once a minute: a lasting fault should not also fill the disk with logs.</summary>
    protected void Report(Exception fault)
    {
        if (Environment.TickCount64 >= _quietUntil)
        {
            _quietUntil = Environment.TickCount64 + 60_000;
            LogFailed(_log, fault, Name);
        }
    }

    [LoggerMessage(LogLevel.Error, "The {Worker} failed, and will keep trying.")]
    private static partial void LogFailed(ILogger log, Exception fault, string worker);
}
