using PhqBot.Core.Content;
using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>Reads replies to the questions that have no options but yes and no.</summary>
internal static class YesNoReader
{
    /// <summary>An answer only if the message is a yes or a no and says nothing more.</summary>
    public static Reading Read(List<Term> terms)
    {
        var said = terms.FindAll(term => !term.IsPadding);
        var agrees = terms.Exists(term => term.Role is Role.Yes or Role.Okay or Role.Certainly);
        var isYes =
            agrees
            && said.TrueForAll(term => term.Role is Role.Yes or Role.Certainly or Role.Hedge)
            && !EndsOpen(terms);
        var isNo =
            said.Exists(IsNegative)
            && said.TrueForAll(term => IsNegative(term) || term.Role is Role.Certainly or Role.Hedge);

        // "No, ok" changes its mind, and "ok?" or "no?" asks.
        if (
            (!isYes && !isNo)
            || terms.Exists(term => term.Role == Role.QuestionMark)
            || (isNo && terms.SkipWhile(term => !IsNegative(term)).Any(term => term.Role == Role.Okay))
        )
        {
            return new(ReadingKind.Unclear)
            {
                MayBeAboveZero = said.Exists(term => term.Role is Role.Yes or Role.Hedge or Role.Unsure),
                HasUnreadWords = said.Exists(term =>
                    !IsNegative(term) && term.Role is not (Role.Yes or Role.Certainly or Role.Hedge or Role.Unsure)
                ),
            };
        }

        // Speakers of every language borrow "yes" and "OK", so they say nothing about theirs.
        var languages = terms
            .Select(term => term.Language)
            .Where(language => language is not (null or Catalog.DefaultLanguage))
            .Distinct()
            .ToList();
        var isOwn =
            terms.Exists(term =>
                term.Role is Role.Yes or Role.Okay or Role.Certainly && languages.Contains(term.Language)
            ) || !terms.Exists(term => term.Language == Catalog.DefaultLanguage && term.Role != Role.Okay);
        return new(ReadingKind.Answer)
        {
            Value = isYes ? 1 : 0,
            MayBeAboveZero = isYes,
            Language = isOwn && languages is [var only] ? only : null,
        };
    }

    /// <summary>To "right now?", any yes counts, a no only when it is certain, and whatever lies between is put to the patient as a yes.</summary>
    public static Reading ReadRightNow(List<Term> terms)
    {
        var clauses = Clause.Split(terms);
        var reading = new Reading(ReadingKind.Unclear)
        {
            HasUnreadWords = terms.Exists(term => term.Role is Role.Unread or Role.Asking),
        };
        if (clauses.Exists(IsYes))
        {
            return reading with { Kind = ReadingKind.Answer, Value = 1, MayBeAboveZero = true };
        }

        if (
            terms.Exists(IsNegative)
            && !EndsOpen(terms)
            && !terms.Exists(term => term.Role == Role.QuestionMark)
            && clauses.TrueForAll(IsNoOrReassures)
        )
        {
            return reading with { Kind = ReadingKind.Answer, Value = 0 };
        }

        return terms.Exists(term => term.Role is Role.Hedge or Role.Unsure or Role.Yes or Role.Symptom)
            ? reading with
            {
                Kind = ReadingKind.Confirm,
                Value = 1,
                MayBeAboveZero = true,
                InOwnWords = true,
            }
            : reading with
            {
                MayBeAboveZero = terms.Exists(term => IsNegative(term) || term is { Role: Role.Number, Value: > 0 }),
            };
    }

    /// <summary>In the middle of a clause, "si" may be "if".</summary>
    private static bool IsYes(Clause clause) =>
        clause.Terms.FindAll(term => !term.IsPadding) is [{ Role: Role.Yes }, ..] or [.., { Role: Role.Yes }]
        || clause.IsOnly(Role.Certainly);

    /// <summary>"No", "I'm not suicidal" or "I'm safe", but not "I'm not safe".</summary>
    private static bool IsNoOrReassures(Clause clause) =>
        !clause.IsAside
        && !clause.DeniesSomethingElse
        && (
            clause.Terms.TrueForAll(term => term.IsPadding)
            || clause.IsOnly(Role.Wellness, Role.Nope, Role.Certainly)
            || (
                clause.IsOnly(Role.No, Role.Nope, Role.Not, Role.Certainly, Role.Symptom)
                && clause.Terms.Exists(IsNegative)
                && clause.Terms.Count(term => term.Role == Role.Not) <= 1
            )
        );

    private static bool IsNegative(Term term) => term.Role is Role.No or Role.Nope or Role.Not;

    private static bool EndsOpen(List<Term> terms) => terms.FindLast(term => !term.IsMark)?.Role == Role.But;
}
