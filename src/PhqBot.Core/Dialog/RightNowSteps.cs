using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>The ASQ's question about thoughts of suicide right now. A yes, or anything that may be one, is the safety gate's.</summary>
internal static class RightNowSteps
{
    public static void Ask(Turn turn)
    {
        Record(turn, RightNowAnswer.Silence);
        SafetySteps.Ask(turn, Step.AskRightNow);
    }

    /// <summary>For a "yes" that comes just after a "no", and may be taking it back.</summary>
    public static void AskAgain(Turn turn)
    {
        turn.ToInbox(InboxReason.Unreadable);
        turn.Say(turn.CrisisLine());
        Ask(turn);
    }

    public static void Hear(Turn turn, Reading reading)
    {
        // A no that other words cast doubt on is asked once more, and then believed.
        if (reading.Value == 0 && (reading.Kind == ReadingKind.Answer || turn.State.Tries > 0))
        {
            Leave(turn, RightNowAnswer.No);
            return;
        }

        turn.State = turn.State with { Tries = turn.State.Tries + 1 };
        turn.Say(
            turn.CrisisLine(),
            turn.Text("item.yes-or-no"),
            turn.State.Tries > 1 ? turn.Text("item.offer-skip") : null
        );
        Prompts.Ask(turn);
    }

    public static void Decline(Turn turn)
    {
        turn.Flag(Priority.High, Concern.RightNowDeclined, tell: false);
        turn.Say(turn.CrisisLine());
        Leave(turn, RightNowAnswer.Declined);
    }

    public static void Record(Turn turn, RightNowAnswer answer)
    {
        if (turn.State.Screening is { } screening)
        {
            turn.Screening = screening with { RightNow = answer };
        }
        else
        {
            turn.Raise(new DialogEvent.RightNowOutsideScreening(answer));
        }
    }

    private static void Leave(Turn turn, RightNowAnswer answer)
    {
        turn.Progress();
        Record(turn, answer);
        turn.State = turn.State with { JustDeniedRightNow = true, Recent = null };
        if (turn.State.Screening is null && answer == RightNowAnswer.No)
        {
            turn.Say(turn.Text("safety.not-right-now"), turn.CrisisLine());
        }

        SafetySteps.GoOn(turn, askContact: true);
    }
}
