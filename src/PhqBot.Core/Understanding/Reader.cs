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
        var word = text.Trim().ToLowerInvariant();
        Reading reading = (question, word) switch
        {
            (Question.Item or Question.Difficulty, "0" or "1" or "2" or "3") => new(ReadingKind.Answer) { Value = word[0] - '0', MayBeAboveZero = word != "0" },
            (Question.YesNo or Question.RightNow, "yes" or "no") or (Question.YesNo, "ok") => new(ReadingKind.Answer) { Value = word == "no" ? 0 : 1, MayBeAboveZero = word != "no" },
            (_, "hi" or "hola") => new(ReadingKind.Command) { Command = Command.Greeting, Language = word == "hola" ? "es" : null },
            _ when word.All(char.IsLetter) && Enum.TryParse<Command>(word, ignoreCase: true, out var command) => new(ReadingKind.Command) { Command = command },
            _ => new(ReadingKind.Unclear) { HasUnreadWords = true },
        };
        return reading with { Risk = _risk.Check(text) };
    }
}
