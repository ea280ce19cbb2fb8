using System.Collections.Concurrent;
using PhqBot.Alerts;
using PhqBot.Core.Dialog;
using PhqBot.Core.Understanding;
using PhqBot.Storage;

namespace PhqBot.Conversations;

/// <summary>
/// Safety rule 8. With storage down, nobody knows which question was open, so every real message is answered with the
/// crisis resources. The messages are kept in memory and checked for risk as soon as storage is back.
/// </summary>
internal sealed partial class StorageOutage(Database database, TurnBatch batch, Screener screener, Siren siren, TimeProvider clock, ILogger<StorageOutage> log) : IDisposable
{
    private const int MostKept = 10_000;
    private readonly ConcurrentQueue<Arrival> _missed = new();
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
        foreach (var arrival in arrivals.Where(arrival => arrival.Input is Input.Message or Input.Click))
        {
            var isKept = _missed.Any(kept => kept.ExternalId == arrival.ExternalId && kept.Address == arrival.Address);
            if (!isKept && (_missed.Count < MostKept || HasRiskWords(arrival)))
            {
                // A click would be recorded, so it is kept as the words on its button.
                var input = arrival.Input is Input.Click click ? new Input.Message(click.Text ?? click.Choice) { Answered = click.Prompt } : arrival.Input;
                _missed.Enqueue(arrival with { MissedAt = clock.GetUtcNow(), Hearing = Hearing.RiskOnlyInSilence, Input = input });
            }
        }
    }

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
            while (_missed.TryPeek(out var arrival) && await TryStoreAsync(arrival))
            {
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

    private bool HasRiskWords(Arrival arrival) => screener.Reader.Read(arrival.Text ?? "", new Question.None()).Risk.Level != RiskLevel.None;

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

    [LoggerMessage(LogLevel.Critical, "A patient's message could not be stored. They were given the crisis resources. Fix storage without restarting PhqBot if you can: the message is held in memory.")]
    private partial void LogMissed(Exception fault);

    [LoggerMessage(LogLevel.Critical, "A patient's message cannot be stored at all, and is lost.")]
    private partial void LogLost(Exception fault);
}
