using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>A stretch of a reply within which negation and polarity hold.</summary>
/// <param name="Opener">The mark or word before it, or null for the first.</param>
internal sealed record Clause(Role? Opener, List<Term> Terms)
{
    private const int LongestOpeningAside = 10;

    /// <summary>It explains or narrows an answer that was already given.</summary>
    public bool IsAside => Opener is Role.Reason or Role.Condition;

    public bool Has(Role role) => Terms.Exists(term => term.Role == role);

    /// <summary>"I don't get it", "I never do anything": what is denied is not the symptom.</summary>
    public bool DeniesSomethingElse =>
        !Has(Role.Symptom)
        && !Has(Role.Trouble)
        && Terms
            .SkipWhile(term => term is not ({ Role: Role.No or Role.Not } or { Role: Role.Sure, Value: 0 }))
            .Any(term => term.Role == Role.Incidental);

    /// <summary>Nothing of substance is in it but these.</summary>
    public bool IsOnly(params Role[] roles) =>
        Terms.Exists(term => roles.Contains(term.Role))
        && Terms.TrueForAll(term => term.IsPadding || roles.Contains(term.Role));

    public static List<Clause> Split(List<Term> terms)
    {
        List<Clause> clauses = [new(null, [])];
        var hasAnswer = false;
        foreach (var (at, term) in terms.Index())
        {
            var current = clauses[^1];
            var opensAside = term.Role is Role.Reason or Role.Condition && (hasAnswer || IsSetOff(terms, at));
            if (
                opensAside
                || term.IsMark
                || term.Role is Role.But or Role.Correction or Role.Rather
                || (term.Role == Role.And && !current.IsAside)
            )
            {
                // "No wait, 1" is opened by the correction, not by the comma.
                if (
                    current.Terms.Count > 0
                    || current.Opener == Role.Condition
                    || !(term.IsMark || current.Opener == Role.Correction)
                )
                {
                    clauses.Add(new(term.Role, []));
                }
            }
            else if (current.LacksCommaBefore(term))
            {
                clauses.Add(new(Role.Comma, [term]));
            }
            else if (current.Terms.Count > 0 || term.Role is not (Role.Filler or Role.Incidental or Role.Okay))
            {
                var isGoodNews = term.Role == Role.Okay && current.Terms[^1].Role != Role.Option;
                current.Terms.Add(isGoodNews ? term with { Role = Role.Wellness } : term);
            }

            hasAnswer |= term.IsClaim || term.Role is Role.No or Role.Nope;
        }

        return clauses;
    }

    /// <summary>"Since the move, every day": a comma shows where the aside ends and the answer begins.</summary>
    private static bool IsSetOff(List<Term> terms, int at) =>
        terms
            .Skip(at + 1)
            .Take(LongestOpeningAside)
            .FirstOrDefault(term => term.IsMark || term.IsClaim || term.Role == Role.Wellness)
            ?.Role == Role.Comma;

    /// <summary>"No I sleep fine" and "2 I can't sleep" are two clauses each.</summary>
    private bool LacksCommaBefore(Term next) =>
        !IsAside
        && Terms switch
        {
            [{ Role: Role.Nope or Role.Yes }] => true,
            [{ Role: Role.No }] => next.Role is Role.Subject or Role.No or Role.Not or Role.Nope
                || next is { IsClaim: true, Value: 0 },
            [{ Role: Role.Option }] => next.Role is Role.Subject or Role.No or Role.Not,
            [{ Role: Role.Sure, Value: 0 }] => next.Role == Role.Subject,
            _ => false,
        };
}
