namespace PhqBot.Common;

/// <summary>What a text costs. One character outside the GSM alphabet more than doubles it.</summary>
internal static class SmsText
{
    private const string Gsm =
        "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
    private const string GsmDouble = "^{}[]~|\\€\f";
    private const string Typographic = "‘’“”–—\u00A0";
    private const string Plain = "''\"\"-- ";
    private const string Accented = "áíóúÁÍÓÚ";
    private const string Unaccented = "aiouAIOU";

    public static string Prepare(string text, bool foldAccents) =>
        string.Concat(text.Select(letter => Simplify(letter, foldAccents)));

    public static int Segments(string text)
    {
        var isGsm = text.All(letter => Gsm.Contains(letter) || GsmDouble.Contains(letter));
        var (length, alone, perPart) = isGsm
            ? (text.Length + text.Count(GsmDouble.Contains), 160, 153)
            : (text.Length, 70, 67);
        return length <= alone ? 1 : (length + perPart - 1) / perPart;
    }

    private static char Simplify(char letter, bool foldAccents)
    {
        if (Typographic.IndexOf(letter) is >= 0 and var mark)
        {
            return Plain[mark];
        }

        return foldAccents && Accented.IndexOf(letter) is >= 0 and var vowel ? Unaccented[vowel] : letter;
    }
}
