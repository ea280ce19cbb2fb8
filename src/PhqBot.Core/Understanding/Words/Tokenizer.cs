using System.Globalization;
using System.Text;

namespace PhqBot.Core.Understanding.Words;

/// <summary>Splits text into folded words, numbers, marks and emoji. Vocabulary and messages are split alike.</summary>
internal static class Tokenizer
{
    public const string FullStop = ".";
    public const string Comma = ",";
    public const string QuestionMark = "?";

    public static List<string> Split(string text)
    {
        var folded = Folding.Fold(text);
        List<string> tokens = [];
        for (var at = 0; at < folded.Length; )
        {
            var start = at;
            if (char.IsAsciiDigit(folded[at]))
            {
                at = EndOfNumber(folded, at);
                tokens.Add(folded[start..at]);
            }
            else if (IsLetter(folded[at]))
            {
                at = EndOfWord(folded, at);
                tokens.Add(folded[start..at].Replace("'", "", StringComparison.Ordinal));
            }
            else if (folded.AsSpan(at) is ['(', 'a' or 'o' or 's', ')', ..] && at > 0 && IsLetter(folded[at - 1]))
            {
                // The ending of "cansado(a)".
                at += 3;
            }
            else if (IsEmoticon(folded, at))
            {
                at += 2;
            }
            else
            {
                Rune.DecodeFromUtf16(folded.AsSpan(at), out var rune, out var length);
                at += length;
                if (MarkOf(rune, folded, start) is { } mark && (tokens.Count == 0 || tokens[^1] != mark))
                {
                    tokens.Add(mark);
                }
            }
        }

        return tokens;
    }

    public static bool IsWord(string token) => IsLetter(token[0]) || char.IsAsciiDigit(token[0]);

    public static bool IsEmoji(string token) => !IsWord(token) && !char.IsAscii(token[0]);

    public static bool EndsSentence(string token) => token is FullStop or QuestionMark;

    public static bool EndsClause(string token) => token is FullStop or QuestionMark or Comma or "-";

    public static bool IsLetter(char letter) =>
        char.IsLetter(letter) || char.GetUnicodeCategory(letter) == UnicodeCategory.SpacingCombiningMark;

    /// <summary>"1.5" and "2:30" stay whole, so that neither passes for an option.</summary>
    private static int EndOfNumber(string text, int at)
    {
        while (
            at < text.Length
            && (
                char.IsAsciiDigit(text[at])
                || (text[at] is '.' or ':' && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]))
            )
        )
        {
            at++;
        }

        return at;
    }

    /// <summary>"some1" and "phq9" stay whole, but "1or2" does not.</summary>
    private static int EndOfWord(string text, int at)
    {
        var keepsDigits = at == 0 || !char.IsAsciiDigit(text[at - 1]);
        while (
            at < text.Length
            && (
                IsLetter(text[at])
                || (keepsDigits && char.IsAsciiDigit(text[at]))
                || (text[at] == '\'' && at + 1 < text.Length && IsLetter(text[at + 1]))
            )
        )
        {
            at++;
        }

        return at;
    }

    private static bool IsEmoticon(string text, int at) =>
        text.AsSpan(at) is [':', '3' or '0' or '/' or 'p' or 'd' or 'o' or 'v', ..] or ['<', '3', ..]
        && (at == 0 || text[at - 1] == ' ')
        && (at + 2 == text.Length || (text[at] == ':' && text[at + 2] == ' '));

    private static string? MarkOf(Rune rune, string text, int at) =>
        rune.Value switch
        {
            '.' or '!' or '\n' or '\r' or ';' or '。' => FullStop,
            ',' or ':' or '(' or ')' or '=' => Comma,
            '?' => QuestionMark,
            '-' when at > 0 && at + 1 < text.Length && IsLetter(text[at - 1]) && IsLetter(text[at + 1]) => null,
            '-' or '/' or '%' or '<' or '>' or '+' or '&' or '$' or '@' => rune.ToString(),
            _ => Rune.IsLetter(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.OtherSymbol
                ? rune.ToString()
                : null,
        };
}
