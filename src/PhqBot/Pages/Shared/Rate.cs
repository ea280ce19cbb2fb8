namespace PhqBot.Pages;

/// <summary>One bar of a report.</summary>
internal sealed record Rate(string Label, int Part, int Whole);
