using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Automatic;

/// <summary>Removes driving replies, away messages, carriers' notices and signatures.</summary>
internal static class AutoReplies
{
    public static List<string> Remove(List<string> words, Phrases<Sign> notices)
    {
        List<Range> automatic = [];
        List<Range> beside = [];
        for (int at = 0, clause = 0, sentence = 0; at < words.Count; )
        {
            var (length, signs) = notices.Longest(words, at);
            var end = at + length;
            Range? found = (length == 0 ? (Sign?)null : signs[^1]) switch
            {
                Sign.Heading when at == clause => at..words.Count,
                Sign.Notice => sentence..EndOfSentence(words, end),
                Sign.Clause
                    when at == clause
                        && (
                            end == words.Count
                            || !Tokenizer.IsWord(words[end])
                            || notices.Longest(words, end).Length > 0
                        ) => at..end,
                Sign.Beside when at == clause => at..end,
                Sign.Signature => at..EndOfSentence(words, end),
                _ => null,
            };
            if (found is { } range)
            {
                (signs[^1] == Sign.Beside ? beside : automatic).Add(range);
                sentence = clause = at = range.End.Value;
            }
            else
            {
                clause = Tokenizer.IsWord(words[at]) ? clause : at + 1;
                sentence = Tokenizer.EndsSentence(words[at]) ? at + 1 : sentence;
                at++;
            }
        }

        if (automatic.Count == 0)
        {
            return words;
        }

        var isAutomatic = new bool[words.Count];
        automatic.Concat(beside).ToList().ForEach(range => isAutomatic.AsSpan(range).Fill(true));
        return [.. words.Where((_, at) => !isAutomatic[at])];
    }

    /// <summary>An away message in its owner's words says that they are away, and that they will reply.</summary>
    public static bool Resembles(List<string> words, Cues cues) =>
        cues.IsIn(words, Cue.Formula) || (cues.IsIn(words, Cue.Away) && cues.IsIn(words, Cue.WillReply));

    private static int EndOfSentence(List<string> words, int from) =>
        words.FindIndex(from, Tokenizer.EndsSentence) is >= 0 and var end ? end : words.Count;
}
