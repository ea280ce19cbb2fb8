using System.Collections.Concurrent;
using PhqBot.Alerts;
using PhqBot.Core.Dialog;
using PhqBot.Core.Understanding;
using PhqBot.Storage;

namespace PhqBot.Conversations;

/// <summary>
/// Safety rule 8. With storage down, nobody knows which question was open, so every real message is answered with the
/// crisis resources. The messages are kept aside, and checked for risk as soon as storage is back.
/// </summary>
internal sealed partial class StorageOutage(Database database, TurnBatch batch, MissedFiles files, Screener screener, Siren siren, TimeProvider clock, ILogger<StorageOutage> log) : IDisposable
{
    private const int MostKept = 10_000;
    private readonly ConcurrentQueue<MissedMessage> _missed = new();
    private readonly SemaphoreSlim _recovering = new(1);

    /// <summary>Some message is still not stored.</summary>
    public bool IsOngoing => !_missed.IsEmpty;

    public static Reply Apology(Screener screener, string? language)
    {
        // The conversation's language may be what could not be read.
        var locales = language is null ? screener.Catalog.Locales : [screener.Catalog.Locale(language)];
        return new(locales[0].Language,
        [
            .. locales.Select(locale => new Paragraph(screener.Crisis(locale.Language, "resources"), IsCrisis: true)),
            .. locales.Select(locale => new Paragraph(locale.Text("outside.trouble"))),
        ]);
    }

    /// <summary>What to say to a message that could not be stored; null for one that gets no response anyway.</summary>
    public Reply? ReplyTo(Arrival arrival) =>
        arrival.Input is Input.Message message && (message.CarrierOptedOut || screener.Reader.Read(message.Text, new Question.None()).Kind == ReadingKind.Ignored)
            ? null
            : Apology(screener, null);

    public void Missed(IEnumerable<Arrival> arrivals, Exception fault)
    {
        LogMissed(fault);
        siren.Sound();
        foreach (var message in arrivals.Select(arrival => MissedMessage.Of(arrival, clock.GetUtcNow())).OfType<MissedMessage>())
        {
            var isKept = _missed.Any(kept => kept.ExternalId == message.ExternalId && kept.Address == message.Address);
            if (!isKept && (_missed.Count < MostKept || HasRiskWords(message)))
            {
                files.Keep(message);
                _missed.Enqueue(message);
            }
        }
    }

    /// <summary>Takes over what an earlier process left. Call it before the first turn.</summary>
    public void Resume() => files.Left().ForEach(_missed.Enqueue);

    /// <summary>Stores what was missed, if storage is back.</summary>
    /// <returns>Whether all of it is stored.</returns>
    public async Task<bool> RecoverAsync()
    {
        if (_missed.IsEmpty)
        {
            return true;
        }

        await _recovering.WaitAsync();
        try
        {
            while (_missed.TryPeek(out var message) && await TryStoreAsync(message.ToArrival()))
            {
                files.Forget(message);
                _missed.TryDequeue(out _);
            }

            return _missed.IsEmpty;
        }
        finally
        {
            _recovering.Release();
        }
    }

    public void Dispose() => _recovering.Dispose();

    private bool HasRiskWords(MissedMessage message) => screener.Reader.Read(message.Input.Text, new Question.None()).Risk.Level != RiskLevel.None;

    private async Task<bool> TryStoreAsync(Arrival arrival)
    {
        try
        {
            await database.WriteAsync(db => batch.RunAsync(db, [arrival]));
        }
        catch (Exception fault) when (Database.IsOutage(fault))
        {
            return false;
        }
        catch (Exception fault)
        {
            LogLost(fault);
        }

        return true;
    }

    [LoggerMessage(LogLevel.Critical, "A patient's message could not be stored. They were given the crisis resources, and it will be checked for risk once storage is back.")]
    private partial void LogMissed(Exception fault);

    [LoggerMessage(LogLevel.Critical, "A patient's message cannot be stored at all, and is lost.")]
    private partial void LogLost(Exception fault);
}
