namespace PhqBot.Edges.Files;

/// <param name="Actor">Who the audit log says imported the file.</param>
internal sealed record ImportOptions(string Actor)
{
    public const int ProgressStep = 2000;

    public bool DryRun { get; init; }

    public DateOrder? DateOrder { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Import the rows that have no fault, and hand back the others.</summary>
    public bool TakesGoodRows { get; init; }

    public TextWriter Progress { get; init; } = TextWriter.Null;

    // The rest is for scores, and means what it does to `phqbot score`.
    public string? Items { get; init; }

    public IReadOnlyList<string> MissingCodes { get; init; } = [];

    public int? CodedFrom { get; init; }
}
