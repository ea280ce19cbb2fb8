namespace PhqBot.Core.Understanding.Words;

/// <summary>A way to name an item: by its number, counted from 1, or by its topic.</summary>
/// <param name="MayBeOption">"Number 2" and "the first one" more often pick an option.</param>
internal sealed record ItemName(int? Number, string? Topic, bool MayBeOption);
