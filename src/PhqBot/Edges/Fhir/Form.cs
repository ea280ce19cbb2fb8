using PhqBot.Core.Instruments;

namespace PhqBot.Edges.Fhir;

/// <summary>One version of an instrument, with a code for everything that it asks.</summary>
internal sealed record Form(
    Instrument Instrument,
    Question Panel,
    IReadOnlyList<Question> Items,
    Question? RightNow,
    Question? Difficulty,
    Question Total
);
