namespace PhqBot.Core.Dialog;

/// <summary>Messages that come before the first item or after the result.</summary>
internal static class OutsideSteps
{
    private const int TriesBeforeOfferingPerson = 2;
    private static readonly TimeSpan NoticeInterval = TimeSpan.FromHours(1);

    public static void Hear(Turn turn, bool isPleasantry)
    {
        var state = turn.State;
        var circumstances = turn.Circumstances;
        if (!isPleasantry)
        {
            turn.ToInbox(InboxReason.OutsideScreening);
        }

        if (turn.IsInDanger)
        {
            return;
        }

        var hasExpired = state.Closed is not { Status: ScreeningStatus.Completed } && state.Introduced;
        var wasJustTold = !circumstances.IsAnonymous && circumstances.Now - state.PassedOnAt < NoticeInterval;
        if (state.MovedSitting is { } moved)
        {
            SittingSteps.SendLink(turn, moved);
        }
        else if (!state.Introduced && circumstances.WalkInsAllowed)
        {
            SittingSteps.Invite(turn, SittingSteps.WalkIn(turn, null));
        }
        else if (!wasJustTold && (hasExpired || !isPleasantry))
        {
            SayWhatIsPossible(turn, hasExpired, isPleasantry);
        }
        else if (isPleasantry && !circumstances.IsSms)
        {
            turn.Say(turn.Text("outside.welcome"));
        }
        else if (!isPleasantry && !turn.HasReply)
        {
            turn.Say(turn.Text("unread.added"));
        }
    }

    public static void HearInvited(Turn turn, bool? saidYes)
    {
        if (saidYes == true)
        {
            Begin(turn, null);
            return;
        }

        if (saidYes == false)
        {
            turn.Say(turn.Text("invitation.declined"));
            Prompts.Offer(turn, "buttons.start");
            return;
        }

        turn.State = turn.State with { Tries = turn.State.Tries + 1 };
        if (turn.Locale != turn.Screener.Catalog.Locale(turn.Before.Language) && !turn.IsInDanger)
        {
            Prompts.Ask(turn);
            return;
        }

        Prompts.SayHowToBegin(turn);
        turn.Say(turn.State.Tries >= TriesBeforeOfferingPerson ? turn.Text("item.offer-person") : null);
    }

    /// <summary>Accepts the invitation. A walk-in may name another instrument; a check-in keeps its own.</summary>
    public static void Begin(Turn turn, string? instrument)
    {
        var sitting = turn.State.Sitting!;
        if (instrument is not null && !sitting.IsCheckIn)
        {
            turn.State = turn.State with { Sitting = sitting with { Remaining = [instrument] } };
        }

        if (AgeSteps.IsTooYoung(turn))
        {
            AgeSteps.TurnAway(turn);
        }
        else if (turn.Circumstances.LinkOnly)
        {
            SittingSteps.SendLink(turn, sitting.Id);
        }
        else
        {
            SittingSteps.Next(turn);
        }
    }

    /// <summary>A request for a questionnaire when none is open. "Hello?" from someone waiting to be called is no such request.</summary>
    /// <param name="atOnce">Skip the invitation, for someone who has already read one.</param>
    public static void WalkIn(Turn turn, string? instrument, bool atOnce)
    {
        if (turn.State.MovedSitting is not null || !turn.Circumstances.WalkInsAllowed || turn.IsInDanger)
        {
            Hear(turn, isPleasantry: false);
        }
        else if (atOnce && turn.State.Introduced)
        {
            SittingSteps.Seat(turn, SittingSteps.WalkIn(turn, instrument));
            Begin(turn, null);
        }
        else
        {
            SittingSteps.Invite(turn, SittingSteps.WalkIn(turn, instrument));
        }
    }

    public static void TooLateToChange(Turn turn)
    {
        turn.ToInbox(InboxReason.OutsideScreening, hasDeadline: true);
        turn.Say(turn.Text("commands.finished"), turn.CrisisLine());
    }

    public static void TooLateToGoBack(Turn turn)
    {
        TooLateToChange(turn);
        turn.Say(turn.Text("commands.say-which"));
    }

    public static string? CallTheClinic(Turn turn) =>
        turn.Screener.Policy.Phone is { Length: > 0 } phone
            ? turn.Text("commands.call-clinic", ("phone", phone))
            : null;

    private static void SayWhatIsPossible(Turn turn, bool hasExpired, bool isPleasantry)
    {
        turn.State = turn.State with { PassedOnAt = turn.Circumstances.Now };
        turn.Say(
            hasExpired ? turn.Text("outside.expired") : null,
            isPleasantry || turn.State.ToldOfUnread ? null : turn.Text("outside.passed-on"),
            CallTheClinic(turn),
            turn.CalmLine()
        );
        turn.Say(turn.Circumstances.WalkInsAllowed && !turn.State.Flagged ? turn.Text("outside.start") : null);
    }
}
