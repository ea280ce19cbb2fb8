using PhqBot.Core.Content;
using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>Reads replies to the invitation and to "Did you mean...?".</summary>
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

    public static bool IsNegative(Term term) => term.Role is Role.No or Role.Nope or Role.Not;

    public static bool EndsOpen(List<Term> terms) => terms.FindLast(term => !term.IsMark)?.Role == Role.But;
}
