namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>What, in one language, can make any sign less or more than it seems.</summary>
/// <param name="FalseDenial">Looks like a denial and is none: "trying not to".</param>
/// <param name="WeakDenial">A denial that is not plain: "not yet".</param>
/// <param name="Oneself">Keeps a sign the writer's own although someone else is named: "better off without me".</param>
/// <param name="Present">Keeps the past from being only the past: "still".</param>
/// <param name="Intent">"Going to". With <paramref name="Soon"/> it makes a danger to one's own life imminent.</param>
/// <param name="Soon">"Tonight".</param>
/// <param name="NotNow">Keeps a danger from being imminent, and no more than that: "last week".</param>
internal sealed record Qualifiers(
    Context Denial,
    Context FalseDenial,
    Context WeakDenial,
    Context SomeoneElse,
    Context Oneself,
    Context Past,
    Context Present,
    Context Intent,
    Context Soon,
    Context NotNow
)
{
    // A filler can undo a denial ("not just suicidal"), so none is skipped in one.
    public bool IsDenied(in Window match, int length) =>
        Denial.Surrounds(match with { SkipsFillers = false }, length) && !FalseDenial.Surrounds(match, length);

    public bool IsAnothers(in Window match, int length) =>
        SomeoneElse.Surrounds(match, length) && !Oneself.Surrounds(match, length);

    public bool IsOnlyPast(in Window match, int length) =>
        Past.Surrounds(match, length) && !Present.Surrounds(match, length);

    public bool IsIntendedSoon(in Window match, int length) =>
        Soon.Surrounds(match, length) && Intent.Surrounds(match, length);

    public bool MayBeNow(in Window match, int length) =>
        !NotNow.Surrounds(match, length) && !Past.Surrounds(match, length);
}
