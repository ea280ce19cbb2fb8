using System.Globalization;
using System.Text;

namespace PhqBot.Core.Understanding;

/// <summary>Removes the differences that never change what a person meant.</summary>
internal static class Folding
{
    /// <summary>
    /// Lower case, without accents or invisible marks, with every script's digits (keycaps too) as 0-9,
    /// and with plain quotes, dashes and spaces. Line breaks stay. Any string is accepted, broken surrogates included.
    /// </summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant().Replace('`', '\'');
        }

        var folded = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.IsAscii)
            {
                Append(folded, rune);
            }
            // Decomposed, the spacing acute that some keyboards give for an apostrophe would become a space.
            else if (rune.Value == '´')
            {
                folded.Append('\'');
            }
            else if (Rune.GetUnicodeCategory(rune) != UnicodeCategory.OtherNotAssigned)
            {
                foreach (var part in rune.ToString().Normalize(NormalizationForm.FormKD).EnumerateRunes())
                {
                    Append(folded, part);
                }
            }
        }

        return folded.ToString();
    }

    private static void Append(StringBuilder folded, Rune rune) =>
        folded.Append(
            (rune.Value, Rune.GetUnicodeCategory(rune)) switch
            {
                ('‘' or '’' or '`' or 'ʼ' or '′', _) => "'",
                ('“' or '”' or '„' or '«' or '»', _) => "\"",
                ('⁄', _) => "/",
                (_, UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format) => "",
                (_, UnicodeCategory.DecimalDigitNumber) => Rune.GetNumericValue(rune)
                    .ToString(CultureInfo.InvariantCulture),
                (_, UnicodeCategory.DashPunctuation) => "-",
                (_, UnicodeCategory.SpaceSeparator) => " ",
                _ => Rune.ToLowerInvariant(rune).ToString(),
            }
        );
}
