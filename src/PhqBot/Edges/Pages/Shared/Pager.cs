using Microsoft.AspNetCore.Http.Extensions;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>One page of a long list.</summary>
internal sealed record Pager(int Number, int Count)
{
    public const int Size = 50;

    public int Skip => (Number - 1) * Size;

    public bool HasNext => Skip + Size < Count;

    public static Pager Of(HttpRequest request, int count) =>
        new(
            Math.Clamp(
                int.TryParse(request.Query["p"], out var asked) ? asked : 1,
                1,
                Math.Max(1, (count + Size - 1) / Size)
            ),
            count
        );

    /// <summary>This page's address with one value changed, which unless it is the page number goes back to the first page.</summary>
    public static string With(HttpRequest request, string key, object? value) =>
        request.Path
        + new QueryBuilder(request.Query.Where(given => given.Key != key && given.Key is not ("p" or "handler")))
            .ToQueryString()
            .Add(key, $"{value}");
}
