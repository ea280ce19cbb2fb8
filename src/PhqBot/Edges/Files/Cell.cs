namespace PhqBot.Edges.Files;

/// <summary>How a workbook stores a cell. Every cell of a CSV file is text.</summary>
internal enum CellKind
{
    Text,
    Number,
    Date,
}

/// <param name="Text">Without padding. Numbers are spelled as in <c>-1.5</c>, and dates as in ISO 8601.</param>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text)
{
    public static readonly Cell Empty = new("");

    public bool IsEmpty => Text.Length == 0;

    /// <summary>For a message: short, on one line, and with nothing that a terminal would obey.</summary>
    public string Quoted =>
        $"\"{string.Concat(Text.Take(40).Select(letter => char.IsControl(letter) ? ' ' : letter))}{(Text.Length > 40 ? "..." : "")}\"";
}
