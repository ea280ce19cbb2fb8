using System.Globalization;

namespace PhqBot.Edges.Fhir;

/// <summary>Where a page begins. It names a row and not an offset, so that results which arrive meanwhile shift nothing.</summary>
/// <param name="Line">Which of a screening's Observations.</param>
internal sealed record Cursor(Guid Id, DateTimeOffset At = default, int Line = 0)
{
    public static Cursor? Of(Query query) =>
        query.One(Query.CursorName)?.Split('_') switch
        {
            null => null,
            [var id, var at, var line]
                when Guid.TryParse(id, out var row)
                    && IsNumber(at, DateTimeOffset.MaxValue.Ticks, out var ticks)
                    && IsNumber(line, int.MaxValue, out var index) => new(row, new(ticks, TimeSpan.Zero), (int)index),
            _ => throw RefusalException.Of(
                Query.CursorName,
                $"The parameter '{Query.CursorName}' must come from a bundle's next link."
            ),
        };

    public override string ToString() => $"{Id:N}_{At.UtcTicks}_{Line}";

    private static bool IsNumber(string text, long highest, out long number) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number) && number <= highest;
}

/// <param name="Next">Null on the last page.</param>
internal sealed record Matches<T>(IReadOnlyList<T> Items, Cursor? Next);
