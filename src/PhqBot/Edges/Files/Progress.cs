namespace PhqBot.Edges.Files;

internal static class Progress
{
    /// <summary>Passes the rows on, with a line such as "Checked 100,000 rows" now and then. A small file prints nothing.</summary>
    public static IEnumerable<Row> WithProgress(
        this IEnumerable<Row> rows,
        TextWriter messages,
        string verb,
        int step = 100_000
    )
    {
        var count = 0;
        foreach (var row in rows)
        {
            yield return row;
            if (++count % step == 0)
            {
                messages.WriteLine(FormattableString.Invariant($"{verb} {count:N0} rows"));
            }
        }
    }
}
