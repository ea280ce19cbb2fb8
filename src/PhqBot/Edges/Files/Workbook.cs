using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace PhqBot.Edges.Files;

/// <summary>An Excel file's sheets and their rows, as they stand.</summary>
internal sealed class Workbook : IDisposable
{
    private const long Megabyte = 1024 * 1024;
    private readonly IExcelDataReader _reader;

    // ExcelDataReader asks for legacy code pages by number.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private Workbook(Stream stream)
    {
        stream.Position = 0;
        _reader = ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
        List<string> names = [];
        for (var more = _reader.ResultsCount > 0; more; more = _reader.NextResult())
        {
            names.Add(_reader.Name);
        }

        SheetNames = names;
    }

    public IReadOnlyList<string> SheetNames { get; }

    /// <summary>Null when the content is not a workbook, whatever the file is called.</summary>
    public static Workbook? Open(Stream stream)
    {
        var start = new byte[4];
        stream.Position = 0;
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start switch
        {
            [0x50, 0x4B, 3, 4] => Guarded(() => new Workbook(WithinUnpackedLimits(stream))),
            [0xD0, 0xCF, 0x11, 0xE0] => Guarded(() => new Workbook(stream)),
            _ => null,
        };
    }

    public IEnumerable<Row> Read(string sheet)
    {
        Guarded(() => MoveTo(sheet));
        if ((long)_reader.RowCount * Math.Max(_reader.FieldCount, 1) > TableLimits.SheetCells)
        {
            throw new UserException(
                $"The sheet {new Cell(sheet).Quoted} spans more than {TableLimits.SheetCells} cells. Copy the table to a new workbook."
            );
        }

        var next = NextRow;
        for (var number = 1; Guarded(next) is { } cells; number++)
        {
            yield return new(number, cells);
        }
    }

    public void Dispose() => _reader.Dispose();

    private bool MoveTo(string sheet)
    {
        _reader.Reset();
        var more = true;
        while (more && _reader.Name != sheet)
        {
            more = _reader.NextResult();
        }

        return more;
    }

    private Cell[]? NextRow() => _reader.Read() ? [.. Enumerable.Range(0, _reader.FieldCount).Select(CellAt)] : null;

    private Cell CellAt(int column) =>
        _reader.GetValue(column) switch
        {
            null => _reader.GetCellError(column) is { } error ? new(Spell(error)) : Cell.Empty,
            DateTime date => new(
                date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
                CellKind.Date
            ),

            // It is stored as a fraction of a day, in which 16:40 falls just short.
            TimeSpan time => new($"{TimeSpan.FromSeconds(Math.Round(time.TotalSeconds)):c}", CellKind.Date),
            bool truth => new(truth ? "TRUE" : "FALSE"),
            IConvertible number and (double or int) => new(
                Spell(number.ToDouble(null), _reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)),
                CellKind.Number
            ),
            var text => new($"{text}".Trim()),
        };

    // A record number shown as 00123 is stored as 123, with its zeros in the format.
    private static string Spell(double number, string? format) =>
        number.ToString(
            double.IsInteger(number) && format is ['0', ..] && format.All(digit => digit == '0') ? format : null,
            CultureInfo.InvariantCulture
        );

    private static string Spell(CellError error) =>
        error switch
        {
            CellError.NA => "#N/A",
            CellError.DIV0 => "#DIV/0!",
            CellError.NAME => "#NAME?",
            _ => $"#{error}!",
        };

    // The declared sizes can be trusted: .NET stops unpacking an entry at its declared size.
    private static Stream WithinUnpackedLimits(Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        var allowed = Math.Clamp(
            stream.Length * TableLimits.UnpackedRatio,
            TableLimits.HarmlessMegabytes * Megabyte,
            TableLimits.UnpackedMegabytes * Megabyte
        );
        return zip.Entries.All(entry => entry.Length >= 0) && zip.Entries.Sum(entry => entry.Length) <= allowed
            ? stream
            : throw new UserException(
                $"The workbook unpacks to more than {TableLimits.UnpackedMegabytes} MB or {TableLimits.UnpackedRatio} times its size. Save the sheet as CSV."
            );
    }

    // A damaged workbook surfaces as almost any exception, from the zip, XML or Excel reader.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw new UserException("The workbook has a password. Save a copy without one.");
        }
        catch (Exception fault) when (fault is not UserException)
        {
            throw new UserException("The file is damaged, or is not an Excel workbook. Save it again as .xlsx or CSV.");
        }
    }
}
