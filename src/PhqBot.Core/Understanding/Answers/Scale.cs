namespace PhqBot.Core.Understanding.Answers;

/// <summary>What the open question's options stand for.</summary>
/// <param name="CountsDays">They are the PHQ's four frequencies.</param>
/// <param name="TakesWords">Option 0 means "no problem", so that more than a number or a label can be read.</param>
internal sealed record Scale(int Highest, bool CountsDays, bool TakesWords, bool IsSafety)
{
    public const int DaysAsked = 14;

    /// <summary>The option for so many days out of 14. On the safety item, any at all is above 0.</summary>
    public int OptionFor(double days) =>
        Math.Round(days, MidpointRounding.AwayFromZero) switch
        {
            <= 1 => IsSafety && days > 0 ? 1 : 0,
            <= 6 => 1,
            <= 11 => 2,
            _ => 3,
        };
}
