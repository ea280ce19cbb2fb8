namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>Words around a sign that change what it means.</summary>
/// <param name="Before">Ends just before the sign, in the same clause.</param>
/// <param name="After">Begins just after the sign, in the same clause.</param>
/// <param name="Nearby">Begins within <see cref="Reach"/> words of the sign, in any clause.</param>
/// <param name="Within">Begins among the sign's own words.</param>
/// <param name="Sentence">As <paramref name="Nearby"/>, but in the sign's own sentence.</param>
internal sealed record Context(Pattern? Before, Pattern? After, Pattern? Nearby, Pattern? Within, Pattern? Sentence)
{
    private const int Reach = 16;

    /// <summary>Whether it is found around the <paramref name="length"/> words at the window's origin.</summary>
    public bool Surrounds(in Window sign, int length)
    {
        var clause = sign with { Barrier = Break.Pause };
        return IsAfter(clause, length)
            || IsBefore(clause)
            || Begins(Within, clause, 0, length)
            || Begins(Nearby, clause, -Reach, length + Reach)
            || IsInSentence(clause, length);
    }

    private bool IsInSentence(in Window sign, int length)
    {
        if (Sentence is null)
        {
            return false;
        }

        var from = 0;
        while (from > -Reach && !sign.IsSentenceEdge(from))
        {
            from--;
        }

        var to = length;
        while (to < length + Reach && !sign.IsSentenceEdge(to))
        {
            to++;
        }

        return Begins(Sentence, sign, from, to);
    }

    private bool IsAfter(in Window sign, int length) =>
        After is not null && After.Advance(Window.Start << 1, sign with { Origin = sign.Origin + length - 1 }) != 0;

    private bool IsBefore(in Window sign)
    {
        for (var back = 1; Before is not null && back <= Reach && !sign.IsClauseEdge(1 - back); back++)
        {
            var window = sign with { Origin = sign.Origin - back };
            if ((window.PastFillers(Before.Advance(Window.Start, window)) & (1UL << back)) != 0)
            {
                return true;
            }
        }

        return false;
    }

    private static bool Begins(Pattern? pattern, in Window sign, int from, int to)
    {
        var limit = Math.Min(sign.Tokens.Length, sign.Origin + to);
        for (var at = Math.Max(0, sign.Origin + from); pattern is not null && at < limit; at++)
        {
            if (pattern.Advance(Window.Start, sign with { Origin = at }) != 0)
            {
                return true;
            }
        }

        return false;
    }
}
