using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace PhqBot.Edges.Files;

internal static class TextEncodings
{
    public static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static readonly Encoding Utf8Text = new UTF8Encoding(
        encoderShouldEmitUTF8Identifier: true,
        throwOnInvalidBytes: true
    );
    private static readonly Encoding Utf16Little = new UnicodeEncoding(
        bigEndian: false,
        byteOrderMark: true,
        throwOnInvalidBytes: true
    );
    private static readonly Encoding Utf16Big = new UnicodeEncoding(
        bigEndian: true,
        byteOrderMark: true,
        throwOnInvalidBytes: true
    );
    private static readonly Encoding Utf32Little = new UTF32Encoding(
        bigEndian: false,
        byteOrderMark: true,
        throwOnInvalidCharacters: true
    );

    /// <summary>A reader with the returned encoding skips the byte-order mark, if there is one.</summary>
    public static Encoding Detect(Stream stream)
    {
        Span<byte> start = stackalloc byte[4096];
        stream.Position = 0;
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        return start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Utf32Little,
            [0xFF, 0xFE, ..] => Utf16Little,
            [0xFE, 0xFF, ..] => Utf16Big,
            _ => UnmarkedUtf16(start) ?? Utf8OrWindows(stream),
        };
    }

    // Digits, separators and Latin letters all have a zero byte in UTF-16, always on the same side.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        Span<int> zeros = [0, 0];
        for (var index = 0; index < start.Length; index++)
        {
            zeros[index % 2] += start[index] == 0 ? 1 : 0;
        }

        var even = zeros[0];
        var odd = zeros[1];
        if (Math.Abs(even - odd) <= start.Length / 8)
        {
            return null;
        }

        return odd > even ? Utf16Little : Utf16Big;
    }

    // The whole file decides, because its first accent may be in its last row.
    private static Encoding Utf8OrWindows(Stream stream)
    {
        var bytes = new byte[65_536];
        var letters = new char[65_536];
        var kept = 0;
        var line = 1L;
        var hasUtf8 = false;
        var firstBadLine = (long?)null;
        stream.Position = 0;
        for (var atEnd = false; !atEnd; )
        {
            var read = stream.Read(bytes, kept, bytes.Length - kept);
            atEnd = read == 0;
            var rest = bytes.AsSpan(0, kept + read);
            if (rest.IndexOf((byte)0) is >= 0 and var zero)
            {
                throw new UserException(
                    $"Line {line + rest[..zero].Count((byte)'\n')} has a zero byte, so the file is damaged or is not CSV text. Save it as CSV or .xlsx."
                );
            }

            OperationStatus status;
            do
            {
                status = Utf8.ToUtf16(
                    rest,
                    letters,
                    out var used,
                    out var written,
                    replaceInvalidSequences: false,
                    isFinalBlock: atEnd
                );
                hasUtf8 |= used > written;
                line += rest[..used].Count((byte)'\n');
                firstBadLine ??= status == OperationStatus.InvalidData ? line : null;
                rest = rest[(status == OperationStatus.InvalidData ? used + 1 : used)..];
            } while (status == OperationStatus.InvalidData);
            rest.CopyTo(bytes);
            kept = rest.Length;
        }

        if (firstBadLine is null)
        {
            return Utf8Text;
        }

        return !hasUtf8
            ? Windows1252
            : throw new UserException(
                $"Line {firstBadLine} is not UTF-8, though other text in the file is. Retype its accented letters and save the file as CSV UTF-8."
            );
    }
}
