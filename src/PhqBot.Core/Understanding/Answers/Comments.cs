using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>Judges the words that follow a whole answer. There are endless ways to take one back, so unread words need a sign that they bear it out.</summary>
internal static class Comments
{
    /// <param name="value">The option that the answer points to.</param>
    /// <param name="comments">The clauses that the answer was read without.</param>
    /// <param name="clauses">The whole reply, asides included.</param>
    /// <param name="scale">On the safety item, "1 but I have no plan" stands: the 1 is the cautious reading.</param>
    public static bool MayUndo(int value, List<Clause> comments, List<Clause> clauses, Scale scale) =>
        clauses.Exists(clause => clause.Terms.Exists(term => term.Nuance == Role.Retraction))
        || (value == 0 ? MayUndoZero(comments, clauses) : !scale.IsSafety && MayUndoSymptom(value, comments));

    /// <summary>"0, I wish", "no, but maybe", "not at all if you leave out the nights". A false 0 hides a symptom, so no unread word is let by.</summary>
    private static bool MayUndoZero(List<Clause> comments, List<Clause> clauses) =>
        comments.Exists(clause => clause.Has(Role.Unread) || clause.Has(Role.Limit))
        || clauses.Exists(clause =>
            clause.Opener == Role.But && (clause.Terms.Count == 0 || clause.IsOnly(Role.Hedge, Role.Unsure))
        )
        || clauses.Exists(clause =>
            clause.IsAside && (clause.Opener == Role.Condition || !clause.Has(Role.Wellness) || clause.Has(Role.Unread))
        );

    private static bool MayUndoSymptom(int value, List<Clause> comments) =>
        comments.Exists(clause => clause.Has(Role.Past) || (clause.Opener == Role.But && clause.Has(Role.Unread)))
        // "3, it went away" plays the answer down.
        || (
            value > 1 && comments.Exists(clause => clause.Terms.Exists(term => term is { Role: Role.Degree, Value: 1 }))
        )
        || (comments.Exists(clause => clause.Has(Role.Unread)) && !comments.Exists(BearsOut));

    /// <summary>"It's been a rough month", "I have twins", "I can't sleep".</summary>
    private static bool BearsOut(Clause clause) =>
        clause.Terms.Exists(term => term.Role is Role.Lack or Role.Cannot)
        || (
            !clause.Terms.Exists(term => term.Role is Role.No or Role.Not or Role.Wellness)
            && clause.Terms.Exists(term =>
                term.Role is Role.Symptom or Role.Trouble || term.Nuance == Role.Circumstance
            )
        );
}
