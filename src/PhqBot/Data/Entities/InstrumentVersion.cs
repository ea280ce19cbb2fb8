namespace PhqBot.Data.Entities;

[PrimaryKey(nameof(Instrument), nameof(Version))]
internal sealed class InstrumentVersion
{
    public required string Instrument { get; init; }

    public required string Version { get; init; }

    public required string Json { get; init; }
}
