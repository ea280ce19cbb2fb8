namespace PhqBot.Data.Entities;

/// <summary>A row that two writers must not both change: the later one starts over.</summary>
internal interface IVersioned
{
    int Version { get; set; }
}
