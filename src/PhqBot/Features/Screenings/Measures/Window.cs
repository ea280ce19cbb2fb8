namespace PhqBot.Features.Screenings.Measures;

/// <summary>The days on which something counts for a measure. Both ends are included.</summary>
internal readonly record struct Window(DateOnly Opens, DateOnly Closes)
{
    /// <summary>CMS2's.</summary>
    public static Window BeforeVisit(DateOnly visit) => new(visit.AddDays(-14), visit);

    /// <summary>HEDIS DRR-E's.</summary>
    public static Window FourToEightMonths(DateOnly index) => new(index.AddDays(120), index.AddDays(240));

    /// <summary>CMS159's: twelve calendar months on, give or take 60 days.</summary>
    public static Window TwelveMonths(DateOnly index) =>
        new(index.AddMonths(12).AddDays(-60), index.AddMonths(12).AddDays(60));

    public bool Contains(DateOnly day) => Opens <= day && day <= Closes;
}
