using System.Numerics;

namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>
/// The words that one match can reach. A set of places in it is a <see cref="ulong"/>
/// whose bit n means "just before word <see cref="Origin"/> + n".
/// </summary>
/// <param name="Barrier">The weakest break that the match cannot cross.</param>
internal readonly record struct Window(Token[] Tokens, int Origin, Break Barrier, bool SkipsFillers = true)
{
    /// <summary>The set that holds only the origin.</summary>
    public const ulong Start = 1;

    private const int MostFillers = 4;

    /// <summary>Takes the earliest place out of a set.</summary>
    public static int Take(ref ulong places)
    {
        var place = BitOperations.TrailingZeroCount(places);
        places &= places - 1;
        return place;
    }

    /// <summary>The readings of the word at a place; none if it is out of reach.</summary>
    public int[] ReadingsAt(int place) => Reaches(place) ? Tokens[Origin + place].Readings : [];

    public bool IsClauseEdge(int place) =>
        Origin + place >= Tokens.Length || Tokens[Origin + place].Before != Break.None;

    public bool IsSentenceEdge(int place) =>
        Origin + place <= 0 || Origin + place >= Tokens.Length || Tokens[Origin + place].Before == Break.Stop;

    public bool Has(int place, ReadOnlySpan<int> words)
    {
        foreach (var reading in ReadingsAt(place))
        {
            if (words.Contains(reading))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>These places and those just past any fillers that follow them. A match never starts with a filler.</summary>
    public ulong PastFillers(ulong places)
    {
        for (var rest = SkipsFillers ? places & ~Start : 0; rest != 0; )
        {
            var first = Take(ref rest);
            for (
                var place = first;
                place < first + MostFillers && place < 63 && Reaches(place) && Tokens[Origin + place].IsFiller;
                place++
            )
            {
                places |= 2UL << place;
            }
        }

        return places;
    }

    private bool Reaches(int place) =>
        Origin + place < Tokens.Length && (place == 0 || Tokens[Origin + place].Before < Barrier);
}
