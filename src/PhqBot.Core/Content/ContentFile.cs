using System.Text;

namespace PhqBot.Core.Content;

/// <summary>One data file.</summary>
/// <param name="Path">Where it belongs, with forward slashes: <c>dialogs/phq-9.yaml</c>.</param>
public sealed record ContentFile(string Path, string Text)
{
    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    /// <summary>Decodes UTF-8, or whatever a byte-order mark declares. A legacy code page is refused, not guessed. No-break spaces, as pasted from a web page, become plain ones.</summary>
    /// <exception cref="ContentException">The bytes are in another encoding.</exception>
    public static ContentFile Decode(string path, byte[] bytes)
    {
        using var reader = new StreamReader(
            new MemoryStream(bytes),
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: true
        );
        var text = reader.ReadToEnd();
        var fault = text.AsSpan().IndexOfAny('\uFFFD', '\uFFFE', '\0');
        return fault < 0
            ? new ContentFile(path, text.Replace('\u00A0', ' ').Normalize())
            : throw new ContentException(
                $"{path}, line {text.AsSpan(0, fault).Count('\n') + 1}: this is not UTF-8. Save the file as UTF-8."
            );
    }

    internal string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Among vocabulary files, these are the risk check's and the rest are the reader's.</summary>
    internal bool IsAboutRisk => Name.StartsWith("risk", StringComparison.OrdinalIgnoreCase);

    internal static IEnumerable<ContentFile> BuiltIn()
    {
        var assembly = typeof(ContentFile).Assembly;
        var inFolders = assembly.GetManifestResourceNames().Where(name => name.Contains('/', StringComparison.Ordinal));
        foreach (var name in inFolders.Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!, StrictUtf8);
            yield return new ContentFile(name.Replace('\\', '/'), reader.ReadToEnd());
        }
    }
}
