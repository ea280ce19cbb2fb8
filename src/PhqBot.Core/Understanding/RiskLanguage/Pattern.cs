using System.Globalization;

namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>
/// A piece of the grammar. It follows every way of matching at once, as a set of places, and nothing in it
/// repeats without bound, so the work at each word does not depend on the length of the message.
/// </summary>
internal abstract class Pattern
{
    /// <summary>The places where this can end, having begun at any of <paramref name="from"/>.</summary>
    public abstract ulong Advance(ulong from, in Window window);

    /// <summary>Adds the words that a match can begin with. False if it need not begin with one of them.</summary>
    public abstract bool AddFirstWords(HashSet<int> words);

    /// <summary>Any one of some words.</summary>
    internal sealed class Word(int[] words) : Pattern
    {
        public int[] Words => words;

        public override ulong Advance(ulong from, in Window window)
        {
            ulong ends = 0;
            for (var rest = window.PastFillers(from); rest != 0; )
            {
                var place = Window.Take(ref rest);
                ends |= window.Has(place, words) ? 2UL << place : 0;
            }

            return ends;
        }

        public override bool AddFirstWords(HashSet<int> first)
        {
            foreach (var word in words)
            {
                first.Add(word);
            }

            return true;
        }
    }

    /// <summary>A number in digits that is <paramref name="least"/> or more, which tells an overdose from a dose.</summary>
    internal sealed class AtLeast(int least) : Pattern
    {
        public override ulong Advance(ulong from, in Window window)
        {
            ulong ends = 0;
            for (var rest = window.PastFillers(from); rest != 0; )
            {
                var place = Window.Take(ref rest);
                if (window.Has(place, [Lexicon.AnyNumber]) && IsEnough(window.Tokens[window.Origin + place].Text))
                {
                    ends |= 2UL << place;
                }
            }

            return ends;
        }

        public override bool AddFirstWords(HashSet<int> words)
        {
            words.Add(Lexicon.AnyNumber);
            return true;
        }

        // Digits that do not parse are too large a number.
        private bool IsEnough(string digits) =>
            !int.TryParse(digits, CultureInfo.InvariantCulture, out var number) || number >= least;
    }

    /// <summary>Any word at all in the same clause, other than one that turns the meaning round.</summary>
    internal sealed class AnyWord : Pattern
    {
        public override ulong Advance(ulong from, in Window window)
        {
            ulong ends = 0;
            while (from != 0)
            {
                var place = Window.Take(ref from);
                ends |= window.IsClauseEdge(place) || window.Tokens[window.Origin + place].StopsGap ? 0 : 2UL << place;
            }

            return ends;
        }

        public override bool AddFirstWords(HashSet<int> words) => false;
    }

    internal sealed class Sequence(Pattern[] parts) : Pattern
    {
        public override ulong Advance(ulong from, in Window window)
        {
            for (var n = 0; n < parts.Length && from != 0; n++)
            {
                from = parts[n].Advance(from, window);
            }

            return from;
        }

        public override bool AddFirstWords(HashSet<int> words)
        {
            foreach (var part in parts)
            {
                if (part is Repeat repeat)
                {
                    if (!repeat.Part.AddFirstWords(words))
                    {
                        return false;
                    }
                }
                else if (part is not (Ahead or ClauseEdge))
                {
                    return part.AddFirstWords(words);
                }
            }

            return false;
        }
    }

    /// <summary>From none to <paramref name="most"/> of something.</summary>
    internal sealed class Repeat(Pattern part, int most) : Pattern
    {
        public Pattern Part => part;

        public override ulong Advance(ulong from, in Window window)
        {
            var ends = from;
            for (var n = 0; n < most && from != 0; n++)
            {
                from = part.Advance(from, window) & ~ends;
                ends |= from;
            }

            return ends;
        }

        public override bool AddFirstWords(HashSet<int> words) => false;
    }

    /// <summary>Looks at what comes next in the clause without taking it.</summary>
    internal sealed class Ahead(Pattern next, bool wanted) : Pattern
    {
        public override ulong Advance(ulong from, in Window window)
        {
            var clause = window with { Barrier = Break.Pause };
            ulong ends = 0;
            while (from != 0)
            {
                var place = 1UL << Window.Take(ref from);
                ends |= next.Advance(place, clause) != 0 == wanted ? place : 0;
            }

            return ends;
        }

        public override bool AddFirstWords(HashSet<int> words) => false;
    }

    /// <summary>Punctuation, or either end of the message.</summary>
    internal sealed class ClauseEdge : Pattern
    {
        public override ulong Advance(ulong from, in Window window)
        {
            ulong ends = 0;
            for (var rest = window.PastFillers(from); rest != 0; )
            {
                var place = Window.Take(ref rest);
                ends |= window.IsClauseEdge(place) ? 1UL << place : 0;
            }

            return ends;
        }

        public override bool AddFirstWords(HashSet<int> words) => false;
    }
}
