namespace PhqBot.Edges.Files;

/// <summary>What one cell says about one item.</summary>
/// <param name="Value">Null when the item is missing.</param>
/// <param name="HighestCircled">Known even when circles that are not adjacent leave no value, so that risk is not lost.</param>
/// <param name="Number">The cell's bare whole number, in range or not: the evidence for how the file is coded.</param>
/// <param name="Fault">A sentence to follow <see cref="Table.Place"/>.</param>
internal sealed record AnswerCell(
    int? Value = null,
    int? HighestCircled = null,
    int? Number = null,
    string? Fault = null
);
