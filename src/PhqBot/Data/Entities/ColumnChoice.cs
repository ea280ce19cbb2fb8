namespace PhqBot.Data.Entities;

/// <summary>The field that staff have said one column of an imported file holds.</summary>
internal sealed class ColumnChoice
{
    public Guid Id { get; init; } = Ids.New();

    /// <summary>A digest of the kind of import and the whole header row.</summary>
    public required string Header { get; init; }

    /// <summary>A digest of the column's name.</summary>
    public required string Column { get; init; }

    public required string Field { get; init; }
}
