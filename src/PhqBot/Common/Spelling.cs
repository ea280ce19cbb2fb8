using System.Globalization;
using System.Text;

namespace PhqBot.Common;

/// <summary>Lets column names and labels be compared however they were typed.</summary>
internal static class Spelling
{
    /// <summary>Lower case, without accents, invisible marks or full-width forms.</summary>
    public static string Plain(string text)
    {
        if (!Ascii.IsValid(text))
        {
            // Going through runes replaces broken surrogates, which Normalize refuses.
            var whole = string.Concat(
                text.EnumerateRunes().Where(rune => Rune.GetUnicodeCategory(rune) != UnicodeCategory.OtherNotAssigned)
            );
            text = string.Concat(
                whole
                    .Normalize(NormalizationForm.FormKD)
                    .Where(letter =>
                        char.GetUnicodeCategory(letter)
                            is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.Format)
                    )
            );
        }

        return text.Trim().ToLowerInvariant();
    }

    /// <summary>Plain letters and digits alone, so that "Teléfono móvil" and "telefono_movil" are equal.</summary>
    public static string Key(string text) => string.Concat(Plain(text).Where(char.IsLetterOrDigit));
}
