using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>Finds which way a clause points from its listed words alone.</summary>
internal static class Polarity
{
    public static Direction Of(List<Term> terms)
    {
        var negation = terms.FindIndex(term => term.IsNegation);
        if (negation < 0)
        {
            return OfPlain(terms);
        }

        // In "I don't drive I get so nervous", the negation ends where the next sentence begins.
        var verb = terms.FindIndex(negation, term => term.Role == Role.Unread || term.IsOnTopic);
        var next = verb < 0 ? -1 : terms.FindIndex(verb, term => term.Role == Role.Subject);
        var end = next < 0 || terms[next - 1].Nuance is Role.Linking or Role.Affects ? terms.Count : next;
        return Join(Join(OfPlain(terms[..negation]), OfNegated(terms[(negation + 1)..end])), OfPlain(terms[end..]));
    }

    private static Direction OfPlain(List<Term> terms)
    {
        // "Trouble relaxing" and "can't relax" hold a good word, and are bad news.
        if (Names(terms, Role.Trouble, Role.Lack, Role.Cannot))
        {
            return Direction.Present;
        }

        return Join(
            Names(terms, Role.Symptom) ? Direction.Present : Direction.Unsaid,
            Names(terms, Role.Wellness) ? Direction.Absent : Direction.Unsaid
        );
    }

    private static Direction OfNegated(List<Term> terms)
    {
        var isDoubled =
            Names(terms, Role.Lack, Role.Cannot)
            || (terms.Exists(term => term.Role == Role.Not) && terms.Find(term => !term.IsPadding)?.Role == Role.Not);
        if (isDoubled)
        {
            return Direction.Mixed;
        }

        return terms.Find(term => term.IsOnTopic)?.Role switch
        {
            null => Direction.Unsaid,
            Role.Trouble => Direction.Absent,
            Role.Symptom => Names(terms, Role.Wellness) ? Direction.Mixed : Direction.Absent,
            _ => Names(terms, Role.Symptom, Role.Trouble) ? Direction.Mixed : Direction.Present,
        };
    }

    private static Direction Join(Direction first, Direction second) =>
        (first, second) switch
        {
            (Direction.Unsaid, _) => second,
            (_, Direction.Unsaid) => first,
            _ => first == second ? first : Direction.Mixed,
        };

    private static bool Names(List<Term> terms, params Role[] roles) =>
        terms.Exists(term => !term.IsOffTopic && roles.Contains(term.Role));
}
