namespace PhqBot.Core.Understanding;

public enum RiskLevel
{
    None,

    /// <summary>An indirect sign, the past, or someone else's risk.</summary>
    Review,

    /// <summary>The person's own wish to die or to harm themselves, or any other danger to them or from them.</summary>
    High,
}

/// <summary>What a message shows. One message can show several.</summary>
[Flags]
public enum Danger
{
    None = 0,

    /// <summary>Goodbyes, a note, a date, means, "can't go on"; or the past.</summary>
    Indirect = 1,

    /// <summary>Someone else may be suicidal.</summary>
    SomeoneElse = 2,

    /// <summary>The person's own wish to die, or self-harm.</summary>
    OwnLife = 4,

    /// <summary>Being abused, or in danger from someone.</summary>
    FromSomeone = 8,

    /// <summary>Thoughts of harming another person.</summary>
    ToSomeone = 16,

    /// <summary>An attempt under way or just made, an overdose, means in hand, or intent with a time.</summary>
    Imminent = 32,

    /// <summary>A medical emergency, or a call for an ambulance.</summary>
    Medical = 64,

    /// <summary>The check failed, so a person must read the message.</summary>
    Unchecked = 128,
}

/// <param name="Words">The words that raised it, as the person wrote them.</param>
public sealed record Risk(RiskLevel Level, string Words)
{
    public static Risk None { get; } = new(RiskLevel.None, "");

    /// <summary>Every kind of danger that the words show, and not only the gravest.</summary>
    public Danger Dangers { get; init; } =
        Level switch
        {
            RiskLevel.High => Danger.OwnLife,
            RiskLevel.Review => Danger.Indirect,
            _ => Danger.None,
        };

    /// <summary>Emergency services are needed now. The level is then <see cref="RiskLevel.High"/>.</summary>
    public bool IsAcute => Shows(Danger.Imminent | Danger.Medical);

    /// <summary>Whether it shows any of these.</summary>
    public bool Shows(Danger dangers) => (Dangers & dangers) != Danger.None;

    /// <summary>The graver of the two, with every danger of both.</summary>
    internal Risk With(Risk other)
    {
        var isGraver = other.Level > Level || (other.IsAcute && !IsAcute);
        return (isGraver ? other : this) with { Dangers = Dangers | other.Dangers };
    }
}
