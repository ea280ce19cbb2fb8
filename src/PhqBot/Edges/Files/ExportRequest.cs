namespace PhqBot.Edges.Files;

/// <param name="From">The first day, in the clinic's zone. Null for no limit, like <paramref name="To"/>.</param>
/// <param name="WithoutNames">Leaves out names, record numbers, contact details and anything that a person typed.</param>
internal sealed record ExportRequest(DateOnly? From, DateOnly? To, bool WithoutNames)
{
    /// <exception cref="RefusalException">The dates make no range.</exception>
    public void Check() =>
        RefusalException.ThrowIfAny(
            (
                "from",
                From is null or { Year: >= 1900 and <= 2200 },
                "Enter a first day between the years 1900 and 2200."
            ),
            ("to", To is null or { Year: >= 1900 and <= 2200 }, "Enter a last day between the years 1900 and 2200."),
            ("to", !(To < From), "The last day is before the first.")
        );
}
