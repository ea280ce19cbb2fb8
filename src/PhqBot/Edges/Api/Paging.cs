namespace PhqBot.Edges.Api;

/// <param name="After">The cursor from a page's <c>next</c>.</param>
/// <param name="Limit">From 1 to 1,000; 100 by default.</param>
internal sealed record Paging(Guid? After, int? Limit);
