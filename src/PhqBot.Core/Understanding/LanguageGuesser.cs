using PhqBot.Core.Content;
using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding;

/// <summary>Tells which language a sentence is in, by the words that one language's vocabulary and texts use far more than the others'.</summary>
internal sealed class LanguageGuesser
{
    private const int FewestWords = 2;
    private const int Margin = 4;

    private readonly Dictionary<string, string?> _languageOf;

    public LanguageGuesser(Catalog catalog)
    {
        var vocabulary = catalog.Vocabulary.SelectMany(entry =>
            entry
                .File.Text.Split('\n')
                .Where(line => !line.TrimStart().StartsWith('#'))
                .Select(line => (entry.Language, line))
        );
        var texts = catalog.Locales.SelectMany(locale =>
            locale.GetAllStrings(includeParentCultures: false).Select(text => (locale.Language, line: text.Value))
        );
        _languageOf = vocabulary
            .Concat(texts)
            .SelectMany(entry => WordsOf(entry.line).Select(word => (word, entry.Language)))
            .GroupBy(use => use.word, use => use.Language)
            .ToDictionary(uses => uses.Key, uses => Leader(uses, fewest: 1));
    }

    /// <returns>Null unless one language is well ahead.</returns>
    public string? Guess(string text) =>
        Leader(WordsOf(text).Select(_languageOf.GetValueOrDefault).OfType<string>(), FewestWords);

    private static string? Leader(IEnumerable<string> languages, int fewest)
    {
        var counts = languages.CountBy(language => language).OrderByDescending(count => count.Value).ToList();
        var others = counts.Skip(1).Sum(count => count.Value);
        return counts is [var (best, uses), ..] && uses >= fewest && uses >= others * Margin ? best : null;
    }

    private static IEnumerable<string> WordsOf(string text) =>
        Tokenizer.Split(text).Where(word => word.Length > 1 && char.IsLetter(word[0]));
}
