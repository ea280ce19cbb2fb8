namespace PhqBot.Features.Screenings.Measures;

/// <summary>An estimate of a quality measure. PhqBot knows no diagnoses or exclusions, so it is never the measure itself.</summary>
/// <param name="Key">Its name in a page's address.</param>
/// <param name="Missing">What to say of a patient with nothing in the window.</param>
internal sealed record Measure(string Key, string Title, string Rule, string Missing, IReadOnlyList<MeasureCase> Cases)
{
    /// <summary>Only closed windows count. Counting the early successes in open ones would flatter the rate.</summary>
    public IEnumerable<MeasureCase> Counted(DateOnly since, DateOnly today) =>
        Cases.Where(one => one.Window.Closes >= since && one.Window.Closes < today);

    public IEnumerable<MeasureCase> Open(DateOnly today) => Cases.Where(one => one.Window.Contains(today));
}
