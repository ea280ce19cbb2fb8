using System.Globalization;
using System.Text.RegularExpressions;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Backups;

/// <summary>Backs up to <c>Backup:Folder</c> once a day, on one server. It is no <see cref="Worker"/>, since a long backup is not a stall.</summary>
internal sealed partial class BackupScheduler(
    Database database,
    DataFolder dataFolder,
    AppSettings settings,
    TimeProvider clock,
    ILogger<BackupScheduler> log
) : BackgroundService
{
    public const string Label = "the backup folder";
    private const string PassphraseKey = "Backup:Passphrase";
    private const string LastMade = "backup-made";
    private const string LastBegun = "backup-begun";
    private static readonly TimeSpan Poll = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromHours(1);

    /// <summary>When the folder last got a backup. Null if it never has.</summary>
    public Task<DateTimeOffset?> LastMadeAsync() => database.ReadAsync(db => TimeOfAsync(db, LastMade));

    /// <summary>Why the last backup failed. Null if it did not.</summary>
    public Task<string?> ProblemAsync() =>
        database.ReadAsync(async db => (await db.FailingDestinations.FindAsync(Label))?.Problem);

    /// <summary>A backup that was missed while the service was down is made late.</summary>
    public async Task BackUpIfDueAsync()
    {
        if (settings.Backup.Folder is not null && await database.ReadAsync(IsDueAsync) && await TryClaimAsync())
        {
            await BackUpNowAsync("PhqBot");
        }
    }

    /// <returns>The new file's path.</returns>
    /// <exception cref="UserException">It failed. Staff see a warning until one succeeds.</exception>
    public async Task<string> BackUpNowAsync(string actor)
    {
        var backup = settings.Backup;
        var folder = backup.Folder ?? throw new UserException("Set Backup:Folder first.");
        var now = clock.GetUtcNow();
        var stamp = now.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        var file = Path.Combine(folder, $"phqbot-daily-{stamp}.zip{(backup.Passphrase is null ? "" : ".enc")}");
        try
        {
            if (backup.Passphrase is null && settings.SetAside.Faults.Any(fault => fault.Contains(PassphraseKey)))
            {
                throw new UserException(
                    $"No backup was made, since it would not be encrypted. Enter {PassphraseKey} again."
                );
            }

            await ClinicData.ExplainingAsync("No backup was made", () =>
                BackupFile.WriteAsync(new(dataFolder, settings.Postgres), file, backup.Passphrase)
            );
            await ClinicData.ExplainingAsync("The backup was made, but old ones could not be deleted", () =>
                Task.Run(() => DeleteOld(file, backup.Keep))
            );
        }
        catch (UserException fault)
        {
            await database.WriteAsync(db => WarnAsync(db, fault.Message, now));
            throw;
        }

        await database.WriteAsync(async db =>
        {
            (await Counter.OfAsync(db, LastMade)).Value = now.ToUnixTimeSeconds();
            await db.FailingDestinations.Where(failing => failing.Label == Label).ExecuteDeleteAsync();
            db.Record(actor, "Made a backup", now);
        });
        return file;
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Poll);

        // Not by cancelling the wait: after a failed start, the host would log that with a stack trace.
        await using var stop = stoppingToken.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            try
            {
                await BackUpIfDueAsync();
            }
            catch (Exception fault)
            {
                LogFailed(log, fault);
            }
        }
    }

    private static async Task<DateTimeOffset?> TimeOfAsync(ClinicDb db, string name) =>
        await db.Counters.FindAsync(name) is { } counter ? DateTimeOffset.FromUnixTimeSeconds(counter.Value) : null;

    private static async Task WarnAsync(ClinicDb db, string problem, DateTimeOffset now)
    {
        var failing = await db.FailingDestinations.FindAsync(Label)
            ?? db.FailingDestinations.Add(
                new()
                {
                    Label = Label,
                    Problem = problem,
                    Since = now,
                }
            ).Entity;
        failing.Problem = problem;
    }

    /// <summary>Only files that this class named, and never the one just made, whatever the clock has done.</summary>
    private static void DeleteOld(string newest, int keep)
    {
        var older = Directory
            .GetFiles(Path.GetDirectoryName(newest)!)
            .Where(file => OwnName().IsMatch(Path.GetFileName(file)))
            .Where(file => Path.GetFileName(file) != Path.GetFileName(newest))
            .OrderDescending(StringComparer.Ordinal);
        foreach (var file in older.Skip(keep - 1))
        {
            File.Delete(file);
        }
    }

    private Task<bool> TryClaimAsync() =>
        database.WriteAsync(async db =>
        {
            if (!await IsDueAsync(db))
            {
                return false;
            }

            (await Counter.OfAsync(db, LastBegun)).Value = clock.GetUtcNow().ToUnixTimeSeconds();
            return true;
        });

    private async Task<bool> IsDueAsync(ClinicDb db)
    {
        var now = clock.GetUtcNow();
        var isDone = await TimeOfAsync(db, LastMade) >= LatestScheduledTime(now);
        var wasJustTried = await TimeOfAsync(db, LastBegun) > now - RetryAfter;
        return !isDone && !wasJustTried;
    }

    private DateTimeOffset LatestScheduledTime(DateTimeOffset now)
    {
        var zone = settings.Clinic.Zone.Id;
        var today = Daytime.DateIn(now, zone);
        var todays = Daytime.At(today, settings.Backup.Time, zone);
        return todays <= now ? todays : Daytime.At(today.AddDays(-1), settings.Backup.Time, zone);
    }

    [GeneratedRegex(@"^phqbot-daily-\d{8}-\d{6}\.zip(\.enc)?$")]
    private static partial Regex OwnName();

    [LoggerMessage(LogLevel.Error, "The daily backup failed, and will be tried again.")]
    private static partial void LogFailed(ILogger log, Exception fault);
}
