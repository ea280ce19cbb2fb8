namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>Puts right the spaces in "s u i c i d e", "sui cide" and "wanttodie".</summary>
internal static class BrokenWords
{
    public static List<Token> Mend(List<Token> tokens, Lexicon lexicon)
    {
        var mended = new List<Token>(tokens.Count);
        for (var at = 0; at < tokens.Count; )
        {
            // A run of letters is tried from its first and second only, which leaves room for the word "I" or "a" before it.
            var letters =
                at >= 2 && IsLetter(tokens[at - 1]) && IsLetter(tokens[at - 2]) ? 0 : SingleLetters(tokens, at);
            if (letters >= 3 && TryAdd(Join(tokens, at, letters)))
            {
                at += letters;
            }
            else if (letters > 3 && TryAdd(Join(tokens, at, letters - 1)))
            {
                // The last letter was such a word too.
                at += letters - 1;
            }
            else if (
                MayBeHalves(tokens, at)
                && Join(tokens, at, 2) is var whole
                && lexicon.IsKey(whole.Text)
                && TryAdd(whole)
            )
            {
                at += 2;
            }
            else
            {
                if (tokens[at].Readings.Length > 0 || !TryAdd(tokens[at]))
                {
                    mended.Add(tokens[at]);
                }

                at++;
            }
        }

        return mended;

        bool TryAdd(Token token)
        {
            var words = lexicon.Separate(token.Text);
            for (var n = 0; n < words.Count; n++)
            {
                mended.Add(
                    token with
                    {
                        Before = n == 0 ? token.Before : Break.None,
                        Text = words[n],
                        Readings = lexicon.Exact(words[n]),
                    }
                );
            }

            return words.Count > 0;
        }
    }

    private static int SingleLetters(List<Token> tokens, int at)
    {
        var count = 0;
        while (count < Lexicon.LongestWord && at + count < tokens.Count && IsLetter(tokens[at + count]))
        {
            count++;
        }

        return count;
    }

    private static bool IsLetter(Token token) => token.Text is [>= 'a' and <= 'z'];

    // Two words that the vocabulary knows are left as two.
    private static bool MayBeHalves(List<Token> tokens, int at) =>
        at + 1 < tokens.Count
        && tokens[at + 1].Before == Break.None
        && (tokens[at].Readings.Length == 0 || tokens[at + 1].Readings.Length == 0);

    private static Token Join(List<Token> tokens, int at, int count) =>
        tokens[at] with
        {
            End = tokens[at + count - 1].End,
            Text =
                count == 2
                    ? tokens[at].Text + tokens[at + 1].Text
                    : string.Concat(tokens.GetRange(at, count).Select(token => token.Text)),
        };
}
