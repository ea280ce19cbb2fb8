using PhqBot.Core.Scoring;

namespace PhqBot.Features.Screenings.Measures;

/// <summary>A PHQ-9 total, on its day in the clinic's calendar.</summary>
internal readonly record struct DatedTotal(DateOnly Day, int Total);

/// <summary>Response and remission, measured from an index total as HEDIS DRR-E and CMS159 do.</summary>
internal sealed class OutcomeMeasures
{
    private const string Index = "Patients with a PHQ-9 of 10 or more, judged by their last total";
    private const string Early = $"{Index} 120 to 240 days later, as in HEDIS DRR-E.";
    private const string Late = $"{Index} 12 months later, give or take 60 days, as in CMS159.";
    private const string Response = "Response is a fall of half or more.";
    private const string Remission = "Remission is a total below 5.";

    private readonly List<Outcome> _early = [];
    private readonly List<Outcome> _late = [];

    public IEnumerable<Measure> Measures =>
        [
            Of("response-4-8", "Response at 4 to 8 months", $"{Early} {Response}", _early, course => course.IsResponse),
            Of("remission-4-8", "Remission at 4 to 8 months", $"{Early} {Remission}", _early, course =>
                course.IsRemission
            ),
            Of("response-12", "Response at 12 months", $"{Late} {Response}", _late, course => course.IsResponse),
            Of("remission-12", "Remission at 12 months", $"{Late} {Remission}", _late, course => course.IsRemission),
        ];

    /// <summary>The first total of 10 or more is an index. Another can be one only after that one's 12-month window has closed.</summary>
    /// <param name="totals">All of one patient's, oldest first.</param>
    /// <param name="firstDay">The day from which they were old enough to count.</param>
    public void Add(Guid patientId, IReadOnlyList<DatedTotal> totals, DateOnly firstDay)
    {
        var nextIndexFrom = firstDay;
        foreach (var index in totals.Where(total => total.Total >= Course.LowestBaseline))
        {
            if (index.Day >= nextIndexFrom)
            {
                var year = Window.TwelveMonths(index.Day);
                _early.Add(Judge(patientId, index, Window.FourToEightMonths(index.Day), totals));
                _late.Add(Judge(patientId, index, year, totals));
                nextIndexFrom = year.Closes.AddDays(1);
            }
        }
    }

    private static Outcome Judge(Guid patientId, DatedTotal index, Window window, IReadOnlyList<DatedTotal> totals) =>
        new(
            patientId,
            index,
            window,
            totals.Where(total => window.Contains(total.Day)).Select(total => (int?)total.Total).LastOrDefault()
        );

    private static Measure Of(
        string key,
        string title,
        string rule,
        List<Outcome> outcomes,
        Func<Course, bool> isMet
    ) =>
        new(
            key,
            title,
            $"{rule} No total in that time counts as not met.",
            "No total",
            outcomes.ConvertAll(outcome => new MeasureCase(
                outcome.PatientId,
                outcome.Index.Day,
                outcome.Window,
                outcome.Last is { } last && isMet(new(outcome.Index.Total, last)),
                $"PHQ-9 {outcome.Index.Total}",
                outcome.Last is null ? null : $"PHQ-9 {outcome.Last}"
            ))
        );

    private sealed record Outcome(Guid PatientId, DatedTotal Index, Window Window, int? Last);
}
