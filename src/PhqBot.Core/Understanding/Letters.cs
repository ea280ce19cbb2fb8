using System.Text;

namespace PhqBot.Core.Understanding;

/// <summary>Ways to compare a typed word with a known one. The reader and the risk check each decide how much to forgive.</summary>
internal static class Letters
{
    /// <summary>The word with each run of a letter cut to <paramref name="longest"/>.</summary>
    public static string Squeeze(string word, int longest = 1)
    {
        var kept = new StringBuilder(word.Length);
        for (int at = 0, run = 0; at < word.Length; at++)
        {
            run = at > 0 && word[at] == word[at - 1] ? run + 1 : 1;
            if (run <= longest)
            {
                kept.Append(word[at]);
            }
        }

        return kept.Length == word.Length ? word : kept.ToString();
    }

    /// <summary>The word with letters that sound alike made the same, rule by rule.</summary>
    public static string Sound(string word, IReadOnlyList<(string From, string To)> rules) =>
        rules.Aggregate(word, (sound, rule) => sound.Replace(rule.From, rule.To, StringComparison.Ordinal));

    /// <summary>A slip is a letter added, dropped, changed, or swapped with the next.</summary>
    public static bool IsWithin(ReadOnlySpan<char> typed, ReadOnlySpan<char> word, int slips)
    {
        if (Math.Abs(typed.Length - word.Length) > slips)
        {
            return false;
        }

        var same = typed.CommonPrefixLength(word);
        typed = typed[same..];
        word = word[same..];
        return typed.IsEmpty
            || word.IsEmpty
            || (
                slips > 0
                && (
                    IsWithin(typed[1..], word[1..], slips - 1)
                    || IsWithin(typed[1..], word, slips - 1)
                    || IsWithin(typed, word[1..], slips - 1)
                    || (
                        typed.Length > 1
                        && word.Length > 1
                        && typed[0] == word[1]
                        && typed[1] == word[0]
                        && IsWithin(typed[2..], word[2..], slips - 1)
                    )
                )
            );
    }
}
