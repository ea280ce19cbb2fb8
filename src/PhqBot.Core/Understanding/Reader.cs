using PhqBot.Core.Content;
using PhqBot.Core.Understanding.RiskLanguage;

namespace PhqBot.Core.Understanding;

/// <summary>Reads patients' messages. It is safe to share between threads.</summary>
public sealed class Reader(Catalog catalog)
{
    private readonly RiskCheck _risk = new(catalog);

    /// <summary>Never throws, whatever the text.</summary>
    /// <param name="language">The conversation's language. Every language is understood; this only breaks ties.</param>
    /// <param name="sent">Recent messages to this person, which a phone's reaction may quote.</param>
    public Reading Read(string text, Question question, string language = Catalog.DefaultLanguage, IReadOnlyList<string>? sent = null)
    {
        var risk = _risk.Check(text);
        var sentences = text.Split(['.', ','], StringSplitOptions.RemoveEmptyEntries);
        var reading = Match(Key(text), question)
            ?? (sentences.Length > 0 && Match(Key(text.Trim().Length > 1 && text[1] == ' ' ? text[..1] : sentences[0]), question) is { } first ? first with { HasUnreadWords = true } : null)
            ?? new(ReadingKind.Unclear) { HasUnreadWords = true };
        return reading with { Risk = risk };
    }

    private static string Key(string text) => string.Concat(Folding.Fold(text).Where(char.IsLetterOrDigit));

    private Reading? Match(string key, Question question)
    {
        var options = question switch { Question.Item item => item.Instrument.Options, Question.Difficulty asked => asked.Instrument.Difficulty!.Options, _ => [] };
        for (var value = 0; value < options.Count; value++)
        {
            if (key == $"{value}" || options[value].Text.ByLanguage.Values.Any(label => Key(label) == key))
            {
                return new(ReadingKind.Answer) { Value = value, MayBeAboveZero = value > 0 };
            }
        }

        if (catalog.Locales.FirstOrDefault(locale => Key(locale.Text("language.name")) == key) is { } named)
        {
            return new(ReadingKind.Command) { Command = Command.Language, Language = named.Language };
        }

        if (catalog.Instruments.FirstOrDefault(instrument => instrument.Keywords.Contains(key)) is { } wanted)
        {
            return new(ReadingKind.Command) { Command = Command.Instrument, Instrument = wanted.Id };
        }

        Command? command = key switch
        {
            "back" or "atras" => Command.Back,
            "skip" or "omitir" => Command.Skip,
            "repeat" or "repetir" => Command.Repeat,
            "help" or "info" or "ayuda" => Command.Help,
            "pause" or "pausa" => Command.Pause,
            "restart" or "reiniciar" or "startanewquestionnaire" or "comenzarotrocuestionario" => Command.Restart,
            "person" or "persona" => Command.Person,
            "areyouarobot" or "eresunrobot" => Command.Robot,
            "web" => Command.Web,
            "stop" or "stopall" or "unsubscribe" or "cancel" or "end" or "quit" or "revoke" or "optout" => Command.OptOut,
            "start" or "unstop" or "continue" or "comenzar" or "continuar" => Command.Start,
            "hi" or "hello" or "hola" => Command.Greeting,
            "thanks" or "thankyou" or "gracias" => Command.Thanks,
            _ => null,
        };
        return (question, key) switch
        {
            _ when command is not null => new(ReadingKind.Command) { Command = command, Language = key == "hola" ? "es" : null },
            (Question.YesNo or Question.RightNow, "yes" or "si") or (Question.YesNo, "ok") => new(ReadingKind.Answer) { Value = 1, MayBeAboveZero = true, Language = key == "si" ? "es" : null },
            (not Question.None, "no") => new(ReadingKind.Answer) { Value = 0 },
            (Question.Item, "yes" or "si") => new(ReadingKind.Unclear) { MayBeAboveZero = true },
            (Question.Item, "rarely" or "once" or "often") => new(ReadingKind.Confirm) { Value = 1, MayBeAboveZero = true, InOwnWords = true },
            (Question.Item, "sometimes" or "aveces") => new(ReadingKind.Answer) { Value = 1, MayBeAboveZero = true, InOwnWords = true },
            (_, "ok") => new(ReadingKind.Unclear),
            _ => null,
        };
    }
}
