using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>Tells a reply that bears on the question from talk of something else, which holds "not" and "Friday" too.</summary>
internal static class Relevance
{
    /// <summary>Whether a guess is worth putting to the patient. A polite yes would record a wrong one.</summary>
    public static bool Supports(Verdict guess, List<Clause> clauses, Scale scale)
    {
        var said = clauses.FindAll(clause => !clause.IsAside && clause.Terms.Count > 0);
        if (said is [var first, ..] && first.Has(Role.Option) && first.IsOnly(Role.Option, Role.Hedge))
        {
            return true;
        }

        // "No, I cry myself to sleep".
        var present = said.FindAll(clause => !clause.Has(Role.Past) && !clause.Has(Role.Wish));
        if (guess.Value == 0 && present.Exists(IsComplaint))
        {
            return false;
        }

        // "I love my garden and I'm out there all the time".
        var isBelied = guess.Value > 1 && present.Exists(IsPlainGoodNews);
        if (isBelied || clauses.Sum(clause => clause.UnlistedWords) > Gist.MostUnlistedWords)
        {
            return false;
        }

        if (!said.Exists(clause => clause.Has(Role.Unread)))
        {
            var isOfThePast = guess.Value > 1 && said.TrueForAll(clause => clause.Has(Role.Past) && !clause.IsBare);
            var isOfAnotherItem =
                !guess.Claim.IsFirm
                && said.Exists(clause => clause.Terms.Exists(term => term.IsOffTopic))
                && !said.Exists(clause => clause.NamesTopic || clause.Terms.Exists(term => term.IsFirm));
            return !isOfThePast && !isOfAnotherItem;
        }

        var isSymptomNamed = said.Exists(clause => !clause.IsAboutSomethingElse && SpeaksOfSymptom(clause));
        return said.Exists(clause =>
            !clause.IsAboutSomethingElse
            && (
                (SpeaksOfSymptom(clause) && (guess.Value == 0 || clause.Terms.Exists(term => term.IsClaim)))
                || (
                    (isSymptomNamed || ReferenceEquals(clause, said.Find(HasSubstance)))
                    && SaysHowOften(clause, guess, scale)
                )
            )
        );
    }

    /// <summary>It has words, and none of them is an answer, the symptom, a yes or a shrug.</summary>
    public static bool IsOtherTalk(List<Clause> clauses)
    {
        List<Term> terms = [.. clauses.SelectMany(clause => clause.Terms)];
        return terms.Exists(term => term.Role is Role.Unread or Role.Limit) && !terms.Exists(term => term.NamesTopic);
    }

    /// <summary>A reply that points to no option may still admit the symptom: "yes", "only when I drink".</summary>
    public static bool HintsAtSymptom(List<Clause> clauses, Scale scale)
    {
        if (!clauses.Exists(clause => clause.Has(Role.Unread)))
        {
            return clauses.Exists(clause =>
                clause.IsShortYes || clause.Terms.Exists(term => !term.IsPadding && term.Role != Role.Asking)
            );
        }

        // To the safety item, "no plans" and "I try not to" admit the thoughts.
        if (
            scale.IsSafety
            && clauses.Exists(clause =>
                clause.IsAside
                || clause.Terms.Exists(term => !term.IsPadding && term.Role is not (Role.Unread or Role.Asking))
            )
        )
        {
            return true;
        }

        var opening = clauses.Find(clause => clause.Terms.Count > 0);
        var opensWithAnswer =
            opening is { IsBare: true } or { Opener: Role.Condition }
            || opening?.IsOnly(Role.Hedge, Role.Unsure, Role.Certainly) == true
            || opening?.Terms.Find(term => !term.IsPadding)?.Role is Role.Condition or Role.Past;
        return opensWithAnswer || clauses.Exists(clause => clause.Terms.Exists(Admits));
    }

    private static bool Admits(Term term) =>
        term is { IsOffTopic: false, Topics: not null }
        || term.Role is Role.Yes or Role.Muddle && term.Nuance is null
        || term is { IsFirm: true, Value: > 0, Nuance: null };

    private static bool IsComplaint(Clause clause) =>
        clause.Direction == Direction.Present && !clause.Terms.Exists(term => term.IsClaim && term.Value == 0);

    private static bool SpeaksOfSymptom(Clause clause) =>
        clause.NamesTopic
        && clause.Direction switch
        {
            Direction.Present => true,
            Direction.Absent => !clause.Terms.Exists(term => term.IsUnlisted),
            _ => false,
        };

    private static bool SaysHowOften(Clause clause, Verdict guess, Scale scale)
    {
        var claims = clause.Terms.FindAll(term => term.IsClaim && term.Value == guess.Value);
        if (clause.IsBare)
        {
            return clause.Opener is null
                ? claims.Exists(claim => claim.Role != Role.Degree)
                : claims.Exists(claim => claim is { IsFirm: true, Value: > 0, Nuance: null });
        }

        // Any claim names what the difficulty question asks about. "We always go there" is about going.
        var standsOut =
            clause.OpensWithClaim
            || (clause.UnlistedWords <= 1 && clause.Terms[^1].IsFirm)
            || clause.Direction == Direction.Present;
        return clause.Direction is Direction.Unsaid or Direction.Present
            && claims.Exists(claim =>
                claim is { Value: > 0, Nuance: null } && (!scale.CountsDays || (standsOut && claim.Role != Role.Degree))
            );
    }

    private static bool HasSubstance(Clause clause) => !clause.Terms.TrueForAll(term => term.IsPreamble);

    private static bool IsPlainGoodNews(Clause clause) =>
        clause is { Direction: Direction.Absent, NamesTopic: true } && !clause.Terms.Exists(term => term.IsClaim);
}
