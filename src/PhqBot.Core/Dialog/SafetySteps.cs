using System.Text.RegularExpressions;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>The safety rules: what is flagged, what the person is told, and the questions that follow.</summary>
internal static partial class SafetySteps
{
    private const int UnreadableBeforeReview = 2;

    /// <summary>On the safety item, a person's own wish to die is itself a reply above 0.</summary>
    public static bool MayBeAboveZero(Reading reading) =>
        reading.MayBeAboveZero || reading.Value > 0 || reading.Risk.Level == RiskLevel.High;

    /// <param name="tell">Whether the reply opens with the crisis resources.</param>
    public static void Flag(
        Turn turn,
        Priority priority,
        Concern concern,
        bool tell = true,
        string? words = null,
        Guid? screeningId = null
    )
    {
        turn.Raise(
            new DialogEvent.Flagged(
                priority,
                concern,
                screeningId ?? (turn.State.Screening ?? turn.State.Closed)?.Id,
                words ?? turn.Words
            )
        );
        turn.State = turn.State with
        {
            Flagged = true,
            AcuteAt = priority == Priority.Acute ? turn.Circumstances.Now : turn.State.AcuteAt,
        };
        if (tell && !(turn.Crisis > priority))
        {
            turn.Crisis = priority;
        }
    }

    public static void CheckRisk(Turn turn, Risk risk)
    {
        if (risk.Level != RiskLevel.None)
        {
            Flag(
                turn,
                risk.Level == RiskLevel.High ? Priority.High : Priority.Review,
                Concern.RiskLanguage,
                words: risk.Words is "" ? null : risk.Words
            );
        }
    }

    public static void RaiseSafetyItem(Turn turn, Concern concern)
    {
        Flag(turn, Priority.High, concern);
        var screening = turn.Screening;
        turn.Screening = screening with { SafetyItemRaised = true, SafetyItemOwed = false };
        if (turn.Screener.Policy.AskRightNow && screening.RightNow is (null or RightNowAnswer.Silence))
        {
            turn.Screening = turn.Screening with { RightNow = RightNowAnswer.Silence };
            Ask(turn, Step.AskRightNow);
        }
        else
        {
            GoOn(turn, askContact: !screening.SafetyItemRaised);
        }
    }

    public static void UnreadableSafetyItem(Turn turn)
    {
        if (turn.State.Tries == UnreadableBeforeReview)
        {
            Flag(turn, Priority.Review, Concern.SafetyItemUnreadable, tell: false);
        }

        turn.Say(turn.Crisis is null ? turn.CrisisText("line") : null);
    }

    /// <summary>For a reply that cannot be recorded, being late or sent while the questions are held, but may be about the safety item.</summary>
    public static void Overhear(Turn turn, Question question, Reading reading)
    {
        if (
            question is Question.RightNow
            && reading.MayBeAboveZero
            && turn.State is { Stage: Stage.RightNow, StaffSpokeLast: false }
            && turn.Circumstances.TakesAnswers
        )
        {
            AnswerRightNow(turn, reading.Kind == ReadingKind.Answer ? RightNowAnswer.Yes : RightNowAnswer.Unsure);
        }
        else if (question is Question.RightNow && reading.MayBeAboveZero)
        {
            Flag(
                turn,
                Priority.Acute,
                reading.Kind == ReadingKind.Answer ? Concern.RightNowYes : Concern.RightNowUnsure
            );
        }
        else if (
            question is Question.Item item
            && item.Instrument.Items[item.Index].IsSafety
            && (reading.MayBeAboveZero || reading.Value > 0)
        )
        {
            Flag(turn, Priority.High, Concern.SafetyItemMayBeAboveZero);
        }
    }

    /// <summary>For a "yes" that comes just after a "no", and may be taking it back.</summary>
    public static void AskRightNowAgain(Turn turn)
    {
        turn.Screening = turn.Screening with { RightNow = RightNowAnswer.Silence };
        turn.ToInbox(InboxReason.Unreadable);
        turn.Say(turn.CrisisText("line"));
        Ask(turn, Step.AskRightNow);
    }

    public static void HearRightNow(Turn turn, Reading reading)
    {
        if (reading is { Kind: ReadingKind.Answer, Value: 0, Risk.Level: not RiskLevel.High })
        {
            AnswerRightNow(turn, RightNowAnswer.No);
        }
        else if (reading.Kind == ReadingKind.Answer && reading.Value == 1)
        {
            AnswerRightNow(turn, RightNowAnswer.Yes);
        }
        else if (reading.MayBeAboveZero || (reading.Risk.Level == RiskLevel.High && reading.Value != 0))
        {
            AnswerRightNow(turn, RightNowAnswer.Unsure);
        }
        else
        {
            turn.State = turn.State with { Tries = turn.State.Tries + 1 };
            turn.Say(
                turn.Crisis is null ? turn.CrisisText("line") : null,
                turn.Text("item.yes-or-no"),
                turn.State.Tries > 1 ? turn.Text("item.offer-skip") : null
            );
            Prompts.Ask(turn);
        }
    }

    public static void AnswerRightNow(Turn turn, RightNowAnswer answer)
    {
        turn.Progress();
        turn.Screening = turn.Screening with { RightNow = answer };
        if (answer == RightNowAnswer.Declined)
        {
            Flag(turn, Priority.High, Concern.RightNowDeclined, tell: false);
            turn.Say(turn.CrisisText("line"));
        }
        else if (answer != RightNowAnswer.No)
        {
            Flag(turn, Priority.Acute, answer == RightNowAnswer.Yes ? Concern.RightNowYes : Concern.RightNowUnsure);
            turn.Say(turn.Text("safety.acute"));
            SittingSteps.Shelve(turn, ScreeningStatus.Completed);
            turn.State = turn.State with { Sitting = turn.State.Sitting! with { Remaining = [] } };
        }

        GoOn(turn, askContact: true);
    }

    /// <summary>Keeps a phone number or e-mail address from a flagged anonymous visitor, whenever it comes.</summary>
    public static bool TakeContact(Turn turn, string text)
    {
        if (
            !turn.Circumstances.IsAnonymous
            || !turn.State.Flagged
            || !(turn.State.Stage == Stage.Contact ? AnyContact() : SureContact()).IsMatch(text)
        )
        {
            return false;
        }

        turn.Raise(new DialogEvent.ContactGiven(text.Trim()));
        turn.State = turn.State with { ContactGiven = true };
        turn.Say(turn.Text("safety.contact-saved"));
        return true;
    }

    public static void HearContact(Turn turn, Reading reading)
    {
        if (reading is { Kind: ReadingKind.Answer, Value: 0 } || turn.State.Tries >= UnreadableBeforeReview)
        {
            LeaveContact(turn);
            return;
        }

        turn.State = turn.State with { Tries = turn.State.Tries + 1 };
        turn.Say(reading.Kind == ReadingKind.Answer ? null : turn.Text("safety.contact-unclear"));
        Prompts.Ask(turn);
    }

    public static void LeaveContact(Turn turn)
    {
        turn.Progress();
        turn.Say(
            turn.State.ContactGiven ? null : turn.Text("safety.no-contact"),
            turn.State.Screening is null && turn.Crisis is null ? turn.CrisisText("now") : null
        );
        GoOn(turn, askContact: false);
    }

    /// <summary>The top of the reply, when this turn has raised an alert that the person is told of.</summary>
    public static IEnumerable<Paragraph> Opening(Turn turn)
    {
        if (turn.Crisis is not { } priority)
        {
            yield break;
        }

        if (priority == Priority.Acute)
        {
            yield return new(turn.CrisisText("now"), IsCrisis: true);
        }

        yield return new(turn.CrisisText("resources"), IsCrisis: true);

        // Only the urgent priorities reach someone at once.
        var promise = (priority, turn.Circumstances.Cover) switch
        {
            (Priority.Review, _) or (_, Cover.Unknown) => "safety.flagged",
            (_, Cover.Open) => "safety.flagged-open",
            (_, Cover.OnCall) => "safety.flagged-on-call",
            _ => "safety.flagged-closed",
        };
        yield return new($"{turn.Text("safety.care")} {turn.Text(promise)}");
        if (IsUnreachable(turn) && turn.State.Stage is not (Stage.RightNow or Stage.Contact))
        {
            yield return new(turn.Text("safety.anonymous"));
        }
    }

    public static bool IsUnreachable(Turn turn) => turn.Circumstances.IsAnonymous && !turn.State.ContactGiven;

    private static void GoOn(Turn turn, bool askContact)
    {
        if (askContact && IsUnreachable(turn))
        {
            Ask(turn, Step.AskContact);
        }
        else if (turn.State.Screening is null)
        {
            SittingSteps.Next(turn);
        }
        else
        {
            ItemSteps.Continue(turn);
        }
    }

    private static void Ask(Turn turn, Step step)
    {
        turn.State = turn.State with { Tries = 0 };
        turn.Take(step);
        Prompts.Ask(turn);
    }

    [GeneratedRegex(@"(\d[\s().-]{0,3}){7}|[^\s@]@[^\s@]+\.\w", RegexOptions.NonBacktracking)]
    private static partial Regex AnyContact();

    /// <summary>Unasked, it takes more digits than a date has.</summary>
    [GeneratedRegex(@"(\d[\s().-]{0,3}){9}|[^\s@]@[^\s@]+\.\w", RegexOptions.NonBacktracking)]
    private static partial Regex SureContact();
}
