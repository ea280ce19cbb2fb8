namespace PhqBot.Edges.Files;

/// <param name="Number">As a spreadsheet shows it: from 1, counting title rows and empty rows.</param>
/// <param name="Fault">A sentence that names the row and why its cells cannot be trusted. Check it before reading them.</param>
internal sealed record Row(int Number, Cell[] Cells, string? Fault = null)
{
    public bool IsEmpty => Fault is null && Array.TrueForAll(Cells, cell => cell.IsEmpty);
}
