using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>Weighs a reply's clauses against one another, and decides whether to record, confirm or ask again.</summary>
internal static class OptionReader
{
    /// <summary>With more words unread than this, the message is about something else and a guess would be noise.</summary>
    private const int MostUnreadForAGuess = 6;
    private const int MostUnreadInAShortComment = 3;

    public static Reading Read(List<Term> phrases, Scale scale)
    {
        var terms = new Quantities(Topic.Resolve(phrases), scale).Read();
        var clauses = Clause.Split(terms);
        var said = Standing(clauses);
        var standing = WithoutComments(said);
        var statements = standing.ConvertAll(Statement.Of);
        var (claim, isSure) = Settle([.. statements.SelectMany(statement => statement.Claims)]);
        var unread = terms.Count(term => term.Role is Role.Unread or Role.Asking);
        var reading = new Reading(ReadingKind.Unclear)
        {
            HasUnreadWords = unread > 0 || terms.Exists(IsLeftToAPerson),
            MayBeAboveZero = terms.Exists(HintsAtSymptom) || standing.Exists(IsShortYes),
        };

        var isQuestion =
            standing.Exists(clause => clause.Terms is [{ Role: Role.Asking }, ..])
            || (unread > 0 && terms.Exists(term => term.Role == Role.QuestionMark));
        var leadsWithOption =
            standing is [var first, ..] && first.Has(Role.Option) && first.IsOnly(Role.Option, Role.Hedge);
        if (
            claim is null
            || terms.Exists(term => term.Role == Role.Muddle)
            || (!leadsWithOption && (isQuestion || (unread > MostUnreadForAGuess && standing.Count == clauses.Count)))
        )
        {
            return reading;
        }

        var value = (int)claim.Value;
        isSure =
            isSure
            && !isQuestion
            && !statements.Exists(statement => statement.IsAmbiguous || (value == 0 && statement.Affirms))
            // Whatever follows an option's own number or label is a comment on it.
            && !standing.Take(leadsWithOption ? 1 : standing.Count).Any(clause => clause.Terms.Exists(CastsDoubt))
            && !Comments.MayUndo(value, leadsWithOption ? said[1..] : [.. said.Except(standing)], clauses, scale)
            && !IsQualified(clauses, terms, claim)
            && (value > 0 || !scale.IsSafety || (IsCertainZero(terms) && !standing.Exists(IsShortYes)));
        return reading with
        {
            Kind = isSure ? ReadingKind.Answer : ReadingKind.Confirm,
            Value = value,
            MayBeAboveZero = value > 0 || !isSure,
            InOwnWords =
                claim.Role != Role.Option
                || !phrases.TrueForAll(term =>
                    term.IsMark || (term.Role is Role.Option or Role.Number && term.Value == value)
                ),
        };
    }

    /// <summary>"I'm tired every day, I have twins": what follows a whole answer need not be understood, if it takes nothing back.</summary>
    private static List<Clause> WithoutComments(List<Clause> standing)
    {
        var at = standing.FindIndex(clause =>
            clause.Terms.Exists(term => term is { Role: Role.Option or Role.Count or Role.Sure, Value: > 0 })
        );
        if (at < 0 || at == standing.Count - 1)
        {
            return standing;
        }

        // Without the symptom, the frequency may belong to what follows: "every day, I walk the dog".
        var isWhole =
            standing[at].Terms.Exists(term => term.IsOnTopic)
            || (
                standing[at + 1].Opener == Role.FullStop
                && standing.Sum(clause => clause.Terms.Count(term => term.Role == Role.Unread))
                    <= MostUnreadInAShortComment
            );
        return isWhole ? [.. standing.Where((clause, index) => index <= at || !IsComment(clause))] : standing;
    }

    private static bool IsComment(Clause clause) =>
        clause.Opener is Role.Comma or Role.Dash or Role.FullStop or Role.And
        && !clause.Terms.Exists(term => term.Role is Role.Limit or Role.Past or Role.Asking or Role.Wellness)
        && Statement.Of(clause).Claims.TrueForAll(claim => claim is { Role: Role.Degree, Value: > 1 });

    /// <summary>The clauses that make up the answer: not asides, nor what was taken back or is about the past.</summary>
    private static List<Clause> Standing(List<Clause> clauses)
    {
        var standing = clauses.FindAll(clause => !clause.IsAside && clause.Terms.Count > 0);
        var last = standing.FindLastIndex(clause =>
            clause.Terms.Exists(term => term.IsClaim) || clause.IsOnly(Role.No, Role.Nope)
        );
        for (var at = last; at > 0; at--)
        {
            if (standing[at].Opener is Role.Correction or Role.Rather || (at < last && standing[at].IsOnly(Role.No)))
            {
                // Unread words and questions stay, since they cast doubt wherever they stand.
                var from = at;
                standing =
                [
                    .. standing.Where(
                        (clause, index) => index >= from || clause.Has(Role.Unread) || clause.Has(Role.Asking)
                    ),
                ];
                break;
            }
        }

        var present = standing.FindAll(clause => !clause.Has(Role.Past));
        return present.Exists(clause => clause.Terms.Exists(term => term.IsClaim)) ? present : standing;
    }

    /// <summary>The claim that speaks for them all, and whether the others bear it out.</summary>
    private static (Term? Claim, bool IsSure) Settle(List<Term> claims)
    {
        // In "no, only sometimes" the no merely opens the answer.
        if (claims.Exists(claim => claim.Value > 0))
        {
            claims = [.. claims.SkipWhile(claim => claim.Role == Role.No)];
        }

        var firm = claims.FindAll(claim => claim.Role is not (Role.Vague or Role.Degree));
        if (firm.Count == 0)
        {
            return (claims.FindLast(claim => claim.Role == Role.Vague) ?? claims.LastOrDefault(), false);
        }

        var spread = firm.Max(claim => claim.Value) - firm.Min(claim => claim.Value);
        if (spread > 1)
        {
            return (null, false);
        }

        var options = firm.FindAll(claim => claim.Role == Role.Option);
        var counts = firm.FindAll(claim => claim.Role == Role.Count);
        var chosen = (
            options.Count > 0 ? options
            : counts.Count > 0 ? counts
            : firm
        ).MaxBy(claim => claim.Value)!;

        // A count sharpens a phrase, and "most days, almost every day" builds up. Two counts may have to be added.
        var agrees =
            spread == 0
            || (options.Count == 0 && chosen.Value > 0 && (counts.Count == 1 || chosen.Value == firm[^1].Value));
        var fitsGuesses = claims.TrueForAll(claim =>
            chosen.Value == 0 ? claim.Value == 0 : claim.Role != Role.Vague || Math.Abs(claim.Value - chosen.Value) <= 1
        );
        return (chosen, agrees && fitsGuesses && (counts.Count <= 1 || options.Count > 0));
    }

    /// <summary>Something outside the answer's own clause makes it less than sure.</summary>
    private static bool IsQualified(List<Clause> clauses, List<Term> terms, Term claim)
    {
        var firstClaim = terms.FindIndex(term => term.IsClaim);
        var lastClaim = terms.FindLastIndex(term => term.IsClaim);
        var correction = terms.FindLastIndex(term => term.Role == Role.Correction);

        // "I meant 2" may be about the question before, and "2, no wait" is not finished.
        return (
                correction >= 0
                && (
                    correction > lastClaim
                    || (
                        correction < firstClaim
                        && !terms.Take(correction).Any(term => term.Role is Role.No or Role.Nope or Role.Yes)
                    )
                )
            )
            || (
                terms.Exists(term => term.Role == Role.QuestionMark)
                && (claim.Value == 0 || !terms.Exists(term => term.Role is Role.Hedge or Role.Unsure))
            )
            || (
                claim.Role != Role.Option
                && (
                    terms.Exists(term => term.Role == Role.Past)
                    || clauses.Exists(clause =>
                        clause.Opener == Role.Condition
                            ? claim.Value != 1
                            : clause.Opener == Role.Reason && claim.Value == 0
                    )
                )
            )
            || (claim.Value == 0 && claim.Role != Role.Option && terms.Exists(term => term.Role == Role.Unsure));
    }

    private static bool IsCertainZero(List<Term> terms) =>
        terms.FindLast(term => !term.IsMark)?.Role is not (Role.But or Role.Okay or Role.Rather)
        && terms.TrueForAll(term =>
            term.Role switch
            {
                Role.Option or Role.Count or Role.Sure => term.Value == 0,
                Role.No or Role.Nope or Role.Not or Role.Certainly or Role.Symptom or Role.Trouble or Role.Wellness =>
                    !term.IsOffTopic,
                _ => term.IsPadding,
            }
        );

    /// <summary>"I have", "it does": nothing but small words, which is how a yes is often put.</summary>
    private static bool IsShortYes(Clause clause) => clause.IsOnly(Role.Subject);

    private static bool CastsDoubt(Term term) =>
        term.IsOffTopic
        || term.Role is Role.Unread or Role.Asking or Role.Limit or Role.Past or Role.Reason or Role.Condition;

    private static bool IsLeftToAPerson(Term term) => term.IsOffTopic || term.Role is Role.Reason or Role.Condition;

    private static bool HintsAtSymptom(Term term) => !term.IsPadding && term.Role is not (Role.Unread or Role.Asking);
}
