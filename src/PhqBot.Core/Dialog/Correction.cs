using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>A message about an earlier question, which must not be recorded against the one that is open.</summary>
internal abstract record Correction(Reading Reading)
{
    /// <summary>The message names the item, so there is no doubt which it means.</summary>
    public bool IsNamed { get; init; }

    /// <summary>"Sorry, I meant 2", or "question 1 was actually 3".</summary>
    /// <param name="Index">Counted from 0.</param>
    public sealed record OfItem(ScreeningProgress Screening, int Index, Reading Reading, bool RaisesSafetyItem)
        : Correction(Reading);

    /// <summary>A yes that comes just after a no to the right-now question.</summary>
    public sealed record OfRightNow(Reading Reading) : Correction(Reading);
}
