namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>The ways in which a typed word differs from the word that was meant.</summary>
internal static class Misspelling
{
    /// <summary>A letter three times running, or a doubled last letter: "kiiill", "diee".</summary>
    public static bool IsStretched(string word)
    {
        for (var at = 2; at < word.Length; at++)
        {
            if (
                word[at] == word[at - 1]
                && (word[at] == word[at - 2] || (at == word.Length - 1 && at >= (word[at] == 'e' ? 3 : 4)))
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Each run of a letter as that letter once.</summary>
    public static string Squeeze(string word)
    {
        var letters = word.Length <= Lexicon.LongestWord ? stackalloc char[word.Length] : new char[word.Length];
        var count = 0;
        foreach (var letter in word)
        {
            if (count == 0 || letters[count - 1] != letter)
            {
                letters[count++] = letter;
            }
        }

        return count == word.Length ? word : new string(letters[..count]);
    }

    public static string Sound(string word, IReadOnlyList<(string From, string To)> rules)
    {
        for (var n = 0; n < rules.Count; n++)
        {
            word = word.Replace(rules[n].From, rules[n].To, StringComparison.Ordinal);
        }

        return word;
    }

    public static string Unleet(string word, char one) =>
        string.Concat(
            word.Select(symbol =>
                symbol switch
                {
                    '1' or '!' => one,
                    '0' => 'o',
                    '3' => 'e',
                    '4' or '@' => 'a',
                    '5' or '$' => 's',
                    '7' => 't',
                    '#' => '*',
                    _ => symbol,
                }
            )
        );

    public static bool IsMaskOf(string typed, string word) =>
        typed.Length == word.Length && typed.Zip(word).All(pair => pair.First == '*' || pair.First == pair.Second);

    /// <summary>Short words have too many real neighbours to allow any slip; long ones allow two, if the ending, which says who and when, is right.</summary>
    public static bool IsTypoOf(string typed, string word) =>
        word.Length >= 6
        && IsWithin(typed, word, word.Length >= 10 && typed.AsSpan().EndsWith(word.AsSpan(^3)) ? 2 : 1);

    // A slip is a letter added, dropped, changed, or swapped with the next.
    private static bool IsWithin(ReadOnlySpan<char> typed, ReadOnlySpan<char> word, int slips)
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
