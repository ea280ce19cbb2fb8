namespace PhqBot.Features.Screenings.Measures;

/// <summary>One patient's place in a measure.</summary>
/// <param name="IsMet">So far, if the window is still open.</param>
/// <param name="Start">What brought them into the measure, in a few words.</param>
/// <param name="End">What was found in the window; null if nothing was.</param>
internal sealed record MeasureCase(
    Guid PatientId,
    DateOnly IndexDay,
    Window Window,
    bool IsMet,
    string Start,
    string? End
);
