using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace PhqBot.Edges.Files;

/// <summary>The rows of delimited text, as they stand.</summary>
internal static partial class CsvRows
{
    /// <summary>The separator that a first <c>sep=</c> line declares, or else all the usual ones.</summary>
    public static (char[] Separators, bool Declared) SeparatorsToTry(Stream stream)
    {
        var start = new byte[256];
        stream.Position = 0;
        var length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);

        // The line is ASCII, so without its zero bytes and byte-order mark it is the same in every encoding.
        var declared = SeparatorLine()
            .Match(Encoding.Latin1.GetString(start, 0, length).Replace("\0", "", StringComparison.Ordinal));
        return declared.Success ? ([declared.Groups[1].Value[0]], true) : ([',', ';', '\t', '|'], false);
    }

    /// <param name="declared">The first line is <c>sep=</c>, which Excel neither shows nor counts.</param>
    public static IEnumerable<Row> Read(Stream stream, Encoding encoding, char separator, bool declared)
    {
        stream.Position = 0;
        using var text = new StreamReader(
            stream,
            encoding,
            detectEncodingFromByteOrderMarks: false,
            bufferSize: 65_536,
            leaveOpen: true
        );
        var badQuote = false;
        using var reader = CsvReader.Create(
            text,
            new CsvReaderOptions
            {
                Separator = separator,
                DetectSeparatorHint = false,
                HasHeader = false,
                SkipEmptyLines = false,
                TrimWhitespace = true,
                MaxRecordSize = TableLimits.RowBytes,
                // A quote inside a cell (5'6") is only text. But a row reports just its first problem, so it must not hide swallowed lines.
                OnMalformedRecord = found =>
                    badQuote =
                        found.Reason != CsvMalformedReason.StrayQuote
                        || found.RawRecord.AsSpan().ContainsAny('\r', '\n'),
            }
        );
        for (var number = declared ? 0 : 1; Advance(reader, number); number++)
        {
            var cells = new Cell[reader.FieldCount <= TableLimits.Columns ? reader.FieldCount : throw TooLong(number)];
            for (var index = 0; index < cells.Length; index++)
            {
                cells[index] = new(reader.GetString(index).Trim());
            }

            if (number > 0)
            {
                yield return new(
                    number,
                    cells,
                    badQuote
                        ? $"Row {number} has a cell whose opening quote (\") is not closed at the cell's end."
                        : null
                );
            }

            badQuote = false;
        }
    }

    private static bool Advance(CsvReader reader, int number)
    {
        try
        {
            return reader.Read();
        }
        catch (CsvFormatException)
        {
            throw TooLong(number);
        }
        catch (DecoderFallbackException)
        {
            throw new UserException($"The text is damaged at or after row {number}. Save the file again as CSV UTF-8.");
        }
    }

    private static UserException TooLong(int number) =>
        new(
            $"Row {number} is too long: the limits are {TableLimits.Columns} cells and {TableLimits.RowBytes} bytes. Look for a quote (\") that is not closed."
        );

    [GeneratedRegex("^[\u0080-\u00FF]{0,3}\"?sep=([,;|\t:~^!#])\"?[,;\t ]*[\r\n]", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();
}
