using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>Decides whether a reply to a question with options is recorded, confirmed or asked again.</summary>
internal static class OptionReader
{
    public static Reading Read(List<Term> phrases, Scale scale)
    {
        var terms = new Quantities(Topic.Resolve(phrases), scale).Read();
        var clauses = Clause.Split(terms);
        var hasUnreadWords = Leftovers.AreIn(clauses);
        if (Judge(terms, clauses, scale) is not { } verdict)
        {
            return new(ReadingKind.Unclear)
            {
                HasUnreadWords = hasUnreadWords || Relevance.IsOtherTalk(clauses),
                MayBeAboveZero = Relevance.HintsAtSymptom(clauses, scale),
            };
        }

        var isOnlyTheOption =
            verdict.Claim.Role == Role.Option
            && phrases.TrueForAll(term =>
                term.IsMark || (term.Role is Role.Option or Role.Number && term.Value == verdict.Value)
            );
        return new(verdict.IsSure ? ReadingKind.Answer : ReadingKind.Confirm)
        {
            Value = verdict.Value,
            HasUnreadWords = hasUnreadWords,
            MayBeAboveZero = verdict.Value > 0 || !verdict.IsSure,
            InOwnWords = !isOnlyTheOption,
        };
    }

    private static Verdict? Judge(List<Term> terms, List<Clause> clauses, Scale scale)
    {
        if (terms.Exists(term => term.Role == Role.Muddle))
        {
            return null;
        }

        var close = CloseReading.Of(terms, clauses, scale);
        if (close is { IsSure: true })
        {
            return close;
        }

        var verdict = Gist.Of(terms, clauses, scale) ?? close;
        return verdict is { IsSure: false } && !Relevance.Supports(verdict, clauses, scale) ? null : verdict;
    }
}
