using System.Text;

namespace PhqBot.Common;

internal static class StorableText
{
    /// <summary>Without the NULs and broken surrogates that PostgreSQL refuses, or the one noncharacter that normalising does. A message must not be lost over one of them.</summary>
    public static string Text(string text) =>
        (
            Ascii.IsValid(text)
                ? text
                : Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD')
        ).Replace("\0", "", StringComparison.Ordinal);
}
