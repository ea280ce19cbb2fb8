using System.Text.RegularExpressions;
using CsvHelper;

namespace PhqBot.Edges.Files;

/// <summary>Writes UTF-8 comma CSV in which text never becomes a spreadsheet formula. Disposing flushes it and leaves the stream open.</summary>
/// <param name="byteOrderMark">Excel needs it to show accents in a file that is opened by double click; most other programs prefer none.</param>
internal sealed partial class TableWriter(Stream stream, bool byteOrderMark = false) : IDisposable
{
    private readonly CsvWriter _csv = CsvWriter.Create(
        stream,
        new CsvWriterOptions { NewLine = "\n", WriteByteOrderMark = byteOrderMark },
        leaveOpen: true
    );

    public void WriteRow(params IEnumerable<string?> cells)
    {
        foreach (var cell in cells)
        {
            var text = cell is not null && CouldBeFormula(cell) ? "'" + cell : cell ?? "";

            // Some spreadsheets also split on semicolons and tabs.
            _csv.WriteField(text, text.AsSpan().ContainsAny(';', '\t') ? CsvQuoting.Always : CsvQuoting.WhenNeeded);
        }

        _csv.EndRecord();
    }

    public void Dispose() => _csv.Dispose();

    // A spreadsheet may trim the space before a sign, and takes full-width signs too.
    private static bool CouldBeFormula(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', _, ..]
        && !PlainNumber().IsMatch(text);

    [GeneratedRegex(@"\A[+-]([0-9]+([.,][0-9]+)*|\.[0-9]+)([eE][+-]?[0-9]+)?\z")]
    private static partial Regex PlainNumber();
}
