using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>Settles the terms whose part depends on whether the item's own symptom stands beside them.</summary>
internal static class Topic
{
    public static List<Term> Resolve(List<Term> phrases)
    {
        // "I lose focus watching TV every day" is an answer, and "I watch TV every day" is not.
        var pastime = phrases.Exists(term => term.IsOnTopic || term.Role == Role.Cannot)
            ? new Term(Role.Pastime).As(Role.Incidental)
            : new Term(Role.Routine).As(Role.Unread);
        List<Term> terms = new(phrases.Count);
        foreach (var term in phrases)
        {
            if (terms is [.., var first, var joint] && Joins(joint, terms) && IsPair(first, term))
            {
                terms.RemoveRange(terms.Count - 2, 2);
                terms.Add(first.IsOnTopic ? first : term);
            }
            else
            {
                terms.Add(term.Role == Role.Pastime ? pastime with { IsOffTopic = term.IsOffTopic } : term);
            }
        }

        return terms;
    }

    /// <summary>The second "ni" of "ni lento ni agitado" joins, and does not negate again.</summary>
    private static bool Joins(Term joint, List<Term> before) =>
        joint.Role is Role.And or Role.Or
        || (joint.Role == Role.Not && before is [.., var earlier, _, _] && earlier == joint);

    /// <summary>"Sad and tired", "relaxing or unwinding": the two share one negation and one frequency.</summary>
    private static bool IsPair(Term first, Term second) =>
        first.Role == second.Role && (first.IsOnTopic || second.IsOnTopic);
}
