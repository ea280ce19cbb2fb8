namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>What, in one language, can make any sign less than it seems.</summary>
/// <param name="FalseDenial">Looks like a denial and is none: "trying not to".</param>
/// <param name="WeakDenial">A denial that is not plain: "not yet".</param>
/// <param name="Oneself">Keeps a sign the writer's own although someone else is named: "better off without me".</param>
/// <param name="Present">Keeps the past from being only the past: "still".</param>
internal sealed record Qualifiers(
    Context Denial,
    Context FalseDenial,
    Context WeakDenial,
    Context SomeoneElse,
    Context Oneself,
    Context Past,
    Context Present
);

/// <summary>One kind of risk language, in one language.</summary>
/// <param name="Unless">The idioms and accidents that cancel this sign, and no other.</param>
/// <param name="Only">What must be around it, for words that mean little alone.</param>
internal sealed record Sign(
    Pattern Phrases,
    RiskLevel Level,
    bool Deniable,
    Context? Unless,
    Context? Only,
    Qualifiers Qualifiers
)
{
    /// <summary>The level of a match that takes <paramref name="length"/> words from the window's origin.</summary>
    public RiskLevel Judge(in Window match, int length)
    {
        if (Only?.Surrounds(match, length) == false || Unless?.Surrounds(match, length) == true)
        {
            return RiskLevel.None;
        }

        // A filler can undo a denial ("not just suicidal"), so none is skipped in one.
        if (
            Deniable
            && Qualifiers.Denial.Surrounds(match with { SkipsFillers = false }, length)
            && !Qualifiers.FalseDenial.Surrounds(match, length)
        )
        {
            return Qualifiers.WeakDenial.Surrounds(match, length) ? RiskLevel.Review : RiskLevel.None;
        }

        var isAnothers =
            Qualifiers.SomeoneElse.Surrounds(match, length) && !Qualifiers.Oneself.Surrounds(match, length);
        var isPast = Qualifiers.Past.Surrounds(match, length) && !Qualifiers.Present.Surrounds(match, length);
        return isAnothers || isPast ? RiskLevel.Review : Level;
    }
}
