namespace PhqBot.Edges.Pages.Shared;

/// <summary>One bar of a report.</summary>
internal sealed record Rate(string Label, int Part, int Whole);
