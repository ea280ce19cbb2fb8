namespace PhqBot.Edges.Pages.Shared;

/// <summary>One bar of a report.</summary>
internal sealed record Rate(string Label, int Part, int Whole)
{
    /// <summary>Where the patients behind it are listed.</summary>
    public string? Link { get; init; }
}
