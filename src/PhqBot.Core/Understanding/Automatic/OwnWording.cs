using System.Text;
using System.Text.RegularExpressions;

namespace PhqBot.Core.Understanding.Automatic;

/// <summary>The bot's own sentences, so that a quote of item 9 is not taken for the patient's words.</summary>
internal sealed partial class OwnWording(IEnumerable<string> texts)
{
    /// <summary>Anyone might write a shorter sentence, and cutting it out could break up a sign of risk.</summary>
    private const int FewestWords = 4;

    /// <summary>So many words from the start of a sentence are ours even if the rest is missing.</summary>
    private const int TellingWords = 8;

    private readonly ILookup<string, string[]> _byFirstWord = texts
        .SelectMany(text => Placeholder().Split(text))
        .SelectMany(text => SentenceBreak().Split(text).Append(text))
        .Distinct()
        .Select(sentence => Word().Matches(sentence).Select(Key).ToArray())
        .Where(words => words.Length >= FewestWords)
        .ToLookup(words => words[0]);

    /// <summary>The quote with a line break in place of each of our sentences. The last may be cut short, even in mid-word.</summary>
    public string RemoveFrom(string quote)
    {
        var matches = Word().Matches(quote);
        var words = matches.Select(Key).ToArray();
        var rest = new StringBuilder();
        var kept = 0;
        for (var at = 0; at < words.Length; )
        {
            var length = _byFirstWord[words[at]]
                .Select(sentence => Quoted(sentence, words.AsSpan(at)))
                .DefaultIfEmpty()
                .Max();
            if (length > 0)
            {
                var last = matches[at + length - 1];
                rest.Append(quote, kept, matches[at].Index - kept).Append('\n');
                kept = last.Index + last.Length;
            }

            at += Math.Max(length, 1);
        }

        return rest.Append(quote, kept, quote.Length - kept).ToString();
    }

    private static int Quoted(string[] sentence, ReadOnlySpan<string> words)
    {
        var same = words.CommonPrefixLength(sentence);
        if (
            same == words.Length - 1
            && same < sentence.Length
            && sentence[same].StartsWith(words[same], StringComparison.Ordinal)
        )
        {
            same++;
        }

        return same == sentence.Length || same >= TellingWords || (same == words.Length && same >= FewestWords)
            ? same
            : 0;
    }

    private static string Key(Match word) => Folding.Fold(word.Groups["stem"].Value);

    [GeneratedRegex(@"\{\w{1,40}\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"[.?!:] |\n")]
    private static partial Regex SentenceBreak();

    // The ending of "muerto(a)" is no word of its own.
    [GeneratedRegex(@"(?<stem>[\p{L}\p{M}\p{N}]+)(\([aos]\b\)?)?")]
    private static partial Regex Word();
}
