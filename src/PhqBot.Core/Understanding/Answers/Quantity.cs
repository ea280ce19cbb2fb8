using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>A number or range with the words that say what it counts: "more than 3 or 4 days a week".</summary>
internal sealed record Quantity(double Low, double High)
{
    /// <summary>More than, less than, or all but.</summary>
    public Role? Bound { get; init; }

    /// <summary>Days, times, weeks or percent.</summary>
    public Role? Unit { get; init; }

    public double? OutOf { get; init; }

    /// <summary>Per day, week or month; in one week; or in the whole period.</summary>
    public Role? Span { get; init; }

    public IEnumerable<Term> On(Scale scale)
    {
        var isBare =
            this is { Bound: null, Unit: null, Span: null or Role.Period }
            && (OutOf is null || (OutOf == scale.Highest && Span is null));
        if (isBare && High <= scale.Highest && (Span is null || High == 0))
        {
            var isExact = double.IsInteger(Low) && double.IsInteger(High) && OutOf is null;
            var option = new Term(Role.Number, Math.Ceiling(High)).As(isExact ? Role.Option : Role.Vague);
            return [High - Low > 1 ? new(Role.Muddle) : option];
        }

        if (
            !scale.CountsDays
            || (this is { Bound: not null, Unit: null, OutOf: null, Span: null } && High <= scale.Highest)
        )
        {
            return [new(Role.Muddle)];
        }

        if (Span == Role.PerDay)
        {
            return Guess(High > 0 ? scale.Highest : 0);
        }

        var (fewest, most) = Days();
        if (most > Scale.DaysAsked && Unit != Role.Times)
        {
            return [new(Role.Muddle)];
        }

        var low = scale.OptionFor(fewest);
        var high = scale.OptionFor(most);
        if (high - low > 1)
        {
            return [new(Role.Muddle)];
        }

        // What the other week was like is not known, so the count is sure only if doubling it changes nothing.
        var isSure =
            Span == Role.OneWeek ? scale.OptionFor(most * 2) == high && most > 0 : NamesDays && most <= Scale.DaysAsked;
        if (isSure)
        {
            return [new(Role.Count, high)];
        }

        return isBare ? [new Term(Role.Number, high).As(Role.Vague)] : Guess(high);
    }

    /// <summary>A bare "5" or "7/10" may be a rating, "100%" a yes, and "2 weeks" an echo of the question.</summary>
    private bool NamesDays =>
        Unit switch
        {
            Role.Days or Role.Times => true,
            Role.Percent => High < 100 || Span is not null,
            Role.Weeks => High < 2 || Span is not null,
            _ => Span is not null || OutOf is 7 or Scale.DaysAsked,
        };

    private (double Fewest, double Most) Days()
    {
        var daysEach = (Unit, OutOf, Span) switch
        {
            (Role.Weeks, _, _) => 7,
            (Role.Percent, _, _) => Scale.DaysAsked / 100.0,
            (_, > 0 and var whole, _) => Scale.DaysAsked / whole,
            (_, _, Role.PerWeek) => 2,
            (_, _, Role.PerMonth) => Scale.DaysAsked / 30.0,
            _ => 1,
        };
        var step = Unit == Role.Weeks ? 1 : Math.Max(daysEach, 1);
        var low = Low * daysEach;
        var high = High * daysEach;
        return Bound switch
        {
            Role.MoreThan => (low + step, high + step),
            Role.LessThan => (Math.Max(low - step, step / 2), Math.Max(high - step, step / 2)),
            Role.AllBut => (Math.Max(Scale.DaysAsked - high, 0), Math.Max(Scale.DaysAsked - low, 0)),
            _ => (low, high),
        };
    }

    /// <summary>A guess that no surer phrase beside it can settle.</summary>
    private static Term[] Guess(int option) => [new(Role.Vague, option), new(Role.Limit)];
}
