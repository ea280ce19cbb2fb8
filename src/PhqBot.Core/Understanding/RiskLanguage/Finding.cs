namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>One match of one sign: <paramref name="Length"/> words from word number <paramref name="Start"/>.</summary>
internal readonly record struct Finding(Danger Dangers, int Start, int Length)
{
    private const Danger Acute = Danger.Imminent | Danger.Medical;
    private const Danger High = Acute | Danger.OwnLife | Danger.FromSomeone | Danger.ToSomeone;

    public RiskLevel Level => LevelOf(Dangers);

    /// <summary>Greater for the finding whose words a clinician should see: the gravest, then the earliest, then the longest.</summary>
    public (bool, RiskLevel, int, int) Rank => ((Dangers & Acute) != Danger.None, Level, -Start, Length);

    public static RiskLevel LevelOf(Danger dangers) =>
        (dangers & High) != Danger.None ? RiskLevel.High : RiskLevel.Review;
}
