namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>One kind of risk language, in one language.</summary>
/// <param name="Danger">The one danger that it shows when nothing around it says otherwise.</param>
/// <param name="Unless">The idioms and accidents that cancel this sign, and no other.</param>
/// <param name="Only">What must be around it, for words that mean little alone.</param>
internal sealed record Sign(
    Pattern Phrases,
    Danger Danger,
    bool Deniable,
    Context? Unless,
    Context? Only,
    Qualifiers Qualifiers
)
{
    // Indirect signs are met with the crisis line, which is no answer to an illness that is over.
    private Danger Lowered =>
        Danger switch
        {
            Danger.Medical => Danger.None,
            Danger.SomeoneElse => Danger.SomeoneElse,
            _ => Danger.Indirect,
        };

    // Violence names another person by its nature, and an emergency is one whoever has it.
    private bool IsAboutTheWriter => Danger is Danger.Indirect or Danger.OwnLife or Danger.Imminent;

    /// <summary>What is shown by a match that takes <paramref name="length"/> words from the window's origin.</summary>
    public Danger Judge(in Window match, int length)
    {
        if (Only?.Surrounds(match, length) == false || Unless?.Surrounds(match, length) == true)
        {
            return Danger.None;
        }

        if (Deniable && Qualifiers.IsDenied(match, length))
        {
            return Qualifiers.WeakDenial.Surrounds(match, length) ? Lowered : Danger.None;
        }

        if (IsAboutTheWriter && Qualifiers.IsAnothers(match, length))
        {
            return Danger.SomeoneElse;
        }

        if (Qualifiers.IsOnlyPast(match, length))
        {
            return Lowered;
        }

        if (Danger is not (Danger.OwnLife or Danger.Imminent))
        {
            return Danger;
        }

        var isUrgent = Danger == Danger.Imminent || Qualifiers.IsIntendedSoon(match, length);
        return isUrgent && Qualifiers.MayBeNow(match, length) ? Danger.OwnLife | Danger.Imminent : Danger.OwnLife;
    }
}
