namespace PhqBot.Core.Understanding;

public enum RiskLevel
{
    None,

    /// <summary>An indirect sign, the past, or someone else's risk.</summary>
    Review,

    /// <summary>The person's own wish to die or to harm themselves.</summary>
    High,
}

/// <param name="Words">The words that raised it, as the person wrote them.</param>
public sealed record Risk(RiskLevel Level, string Words)
{
    public static Risk None { get; } = new(RiskLevel.None, "");
}
