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
        && Letters.IsWithin(typed, word, word.Length >= 10 && typed.AsSpan().EndsWith(word.AsSpan(^3)) ? 2 : 1);
}
