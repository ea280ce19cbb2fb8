using PhqBot.Data.Entities;

namespace PhqBot.Features.CheckIns;

/// <summary>A program as staff or the API give it.</summary>
internal sealed record ProgramDetails
{
    public string? Name { get; init; }

    public string[]? Instruments { get; init; }

    /// <summary>Ask the PHQ-2 or GAD-2 first, and the rest only at 3 or more.</summary>
    public bool Gated { get; init; }

    public Cadence Schedule { get; init; }

    public int Weeks { get; init; } = 2;

    public static ProgramDetails Of(CareProgram program) =>
        new()
        {
            Name = program.Name,
            Instruments = program.Instruments,
            Gated = program.Gated,
            Schedule = program.Cadence,
            Weeks = program.Weeks,
        };
}
