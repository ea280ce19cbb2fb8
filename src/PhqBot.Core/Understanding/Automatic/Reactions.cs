using PhqBot.Core.Content;
using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Automatic;

/// <summary>A message without what the phone or the channel put around it.</summary>
/// <param name="Typed">What the person wrote, which may hold an answer.</param>
/// <param name="Quoted">What they quoted that is not ours. It is checked for risk, and is never an answer.</param>
/// <param name="IsReaction">It was a reaction or an echo, so that if nothing was typed it needs no response.</param>
internal sealed record Message(string Typed, string Quoted, bool IsReaction);

/// <summary>Takes reactions, quotes of our own wording and echoes out of a message.</summary>
internal sealed class Reactions(Catalog catalog, Phrases<Sign> verbs)
{
    /// <summary>What the vocabulary writes for any emoji.</summary>
    private const string AnyEmoji = "emoji";
    private const int LongestVerb = 60;

    private readonly OwnWording _ours = new(
        catalog.Locales.SelectMany(locale => locale.Keys.Select(key => locale.Find(key)!))
    );

    private readonly HashSet<string> _labels =
    [
        .. catalog
            .Instruments.SelectMany(instrument => instrument.AllOptions)
            .SelectMany(option => option.Text.ByLanguage.Values)
            .Select(WordsOf),
        .. catalog.Locales.SelectMany(locale =>
            locale
                .Keys.Where(key => key.StartsWith("buttons.", StringComparison.Ordinal))
                .Select(key => WordsOf(locale.Text(key)))
        ),
    ];

    public Message Unwrap(string received, IReadOnlyList<string> sent)
    {
        var (text, quoted) = Markup.Remove(received);
        quoted = quoted == "" ? "" : WithoutOurs(quoted, sent);
        if (IsEcho(text, sent))
        {
            return new("", quoted, IsReaction: true);
        }

        var open = text.AsSpan().IndexOfAny("“\"«„");
        if (open < 0)
        {
            return new(text, quoted, IsReaction: false);
        }

        var close = text.AsSpan(open + 1)
            .LastIndexOfAny(
                text[open] switch
                {
                    '«' => "»",
                    '„' => "“”",
                    _ => "”\"",
                }
            );
        var (before, quote, after) =
            close < 0
                ? (text[..open], text[(open + 1)..], "")
                : (text[..open], text.Substring(open + 1, close), text[(open + close + 2)..]);
        var foreign = WithoutOurs(quote, sent);
        var isOurs = foreign.Length < quote.Length;
        var verb = StartOfVerb(before, mayFollowWords: isOurs);
        return verb is null && !(isOurs && !_labels.Contains(WordsOf(quote)))
            ? new(text, quoted, IsReaction: false)
            : new(
                $"{before[..(verb ?? before.Length)]}\n{after}",
                $"{quoted}\n{foreign}",
                IsReaction: verb is not null
            );
    }

    private string WithoutOurs(string quote, IReadOnlyList<string> sent) =>
        _ours.RemoveFrom(sent.Count == 0 ? quote : new OwnWording(sent).RemoveFrom(quote));

    /// <summary>A person may well write "Thank you" after we did, so a very short message is never an echo.</summary>
    private bool IsEcho(string text, IReadOnlyList<string> sent)
    {
        var alike = sent.Where(message => message.Length < 2 * text.Length && text.Length < 2 * message.Length)
            .Select(WordsOf)
            .ToList();
        return alike.Count > 0
            && WordsOf(text) is var words
            && words.AsSpan().Count(' ') >= 2
            && alike.Contains(words)
            && !_labels.Contains(words);
    }

    /// <summary>Where "Liked" or "👍 to" begins, if the words before the quote end with one.</summary>
    private int? StartOfVerb(string before, bool mayFollowWords)
    {
        for (var start = Math.Max(before.Length - LongestVerb, 0); start < before.Length; start++)
        {
            var opensSentence = before.AsSpan(0, start).TrimEnd(' ') is [] or [.., '\n' or '.' or '!' or '?' or ','];
            if (
                !char.IsWhiteSpace(before[start])
                && (opensSentence || (mayFollowWords && char.IsWhiteSpace(before[start - 1])))
                && IsVerb(before[start..])
            )
            {
                return start;
            }
        }

        // Android puts these around its emoji, whatever the phone's language.
        var line = before.LastIndexOf('\n') + 1;
        return before.Length - line < LongestVerb && before.AsSpan(line).CountAny('\u200B', '\u200C') == 2
            ? line
            : null;
    }

    private bool IsVerb(string text)
    {
        List<string> words = [];
        foreach (var token in Tokenizer.Split(text).Where(token => Tokenizer.IsWord(token) || Tokenizer.IsEmoji(token)))
        {
            var word = Tokenizer.IsEmoji(token) ? AnyEmoji : token;
            if (word != AnyEmoji || words is not [.., AnyEmoji])
            {
                words.Add(word);
            }
        }

        return words.Count > 0 && verbs.Longest(words, 0).Length == words.Count;
    }

    private static string WordsOf(string text) => string.Join(' ', Tokenizer.Split(text).Where(Tokenizer.IsWord));
}
