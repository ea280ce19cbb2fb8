namespace PhqBot.Edges.Files;

/// <summary>A way of naming a run of columns, such as <c>phq9_#</c>.</summary>
/// <param name="Length">The 9 of <c>phq9_1</c>.</param>
/// <param name="IsBare">Like <c>Q1</c>, it does not say which instrument is meant.</param>
internal sealed record NamingScheme(string Pattern, int? Length = null, bool IsBare = false);
