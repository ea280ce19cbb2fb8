namespace PhqBot.Edges.Api;

/// <param name="Next">The relative URL of the next page, or null on the last.</param>
internal sealed record Page<T>(IReadOnlyList<T> Items, string? Next);
