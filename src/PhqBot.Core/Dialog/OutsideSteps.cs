namespace PhqBot.Core.Dialog;

/// <summary>Messages that come before the first item or after the result.</summary>
internal static class OutsideSteps
{
    private static readonly TimeSpan NoticeInterval = TimeSpan.FromHours(1);

    /// <param name="isAcknowledgement">"OK" or "thanks", which needs no reply.</param>
    public static void Hear(Turn turn, bool isAcknowledgement)
    {
        var (state, circumstances) = (turn.State, turn.Circumstances);
        turn.ToInbox(InboxReason.OutsideScreening);
        if (turn.Crisis is not null)
        {
            return;
        }

        if (state.MovedSitting is { } moved)
        {
            SittingSteps.SendLink(turn, moved);
        }
        else if (!state.Introduced && circumstances.WalkInsAllowed)
        {
            SittingSteps.Invite(turn, SittingSteps.WalkIn(turn, null));
        }
        else if (circumstances.IsAnonymous || !(circumstances.Now - state.PassedOnAt < NoticeInterval))
        {
            var expired = state.Closed is not { Status: ScreeningStatus.Completed } && state.Introduced;
            if (expired || !isAcknowledgement)
            {
                PassOn(turn, expired);
            }
        }
    }

    public static void HearInvited(Turn turn, bool? yes)
    {
        if (yes == true)
        {
            Begin(turn, null);
        }
        else if (yes == false)
        {
            turn.Say(turn.Text("invitation.declined"));
            Prompts.Offer(turn, "buttons.start");
        }
        else
        {
            turn.ToInbox(InboxReason.OutsideScreening);
            if (turn.Crisis is null)
            {
                Prompts.Ask(turn);
            }
            else if (!turn.Circumstances.IsSms)
            {
                Prompts.Offer(turn, "buttons.start");
            }
        }
    }

    /// <summary>Accepts the invitation. A walk-in may name another instrument; a check-in keeps its own.</summary>
    public static void Begin(Turn turn, string? instrument)
    {
        var sitting = turn.State.Sitting!;
        if (instrument is not null && !sitting.IsCheckIn)
        {
            turn.State = turn.State with { Sitting = sitting with { Remaining = [instrument] } };
        }

        if (turn.Circumstances.LinkOnly)
        {
            SittingSteps.SendLink(turn, sitting.Id);
        }
        else
        {
            SittingSteps.Next(turn);
        }
    }

    /// <summary>A request for a questionnaire when none is open.</summary>
    /// <param name="atOnce">Skip the invitation, for someone who has already read one.</param>
    public static void WalkIn(Turn turn, string? instrument, bool atOnce)
    {
        if (turn.State.MovedSitting is not null || !turn.Circumstances.WalkInsAllowed || turn.Crisis is not null)
        {
            Hear(turn, isAcknowledgement: false);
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
        turn.ToInbox(InboxReason.OutsideScreening);
        turn.Say(turn.Text("commands.finished"), turn.Crisis is null ? turn.CrisisText("line") : null);
    }

    public static string? CallTheClinic(Turn turn) =>
        turn.Screener.Policy.Phone is { Length: > 0 } phone
            ? turn.Text("commands.call-clinic", ("phone", phone))
            : null;

    private static void PassOn(Turn turn, bool expired)
    {
        turn.State = turn.State with { PassedOnAt = turn.Circumstances.Now };

        // Any stray text gets this, so its crisis line earns it no way past the limits on replies.
        turn.Say(
            expired ? turn.Text("outside.expired") : null,
            turn.Text("outside.passed-on"),
            CallTheClinic(turn),
            turn.Screener.Crisis(turn.Locale.Language, "line")
        );
        turn.Say(turn.Circumstances.WalkInsAllowed && !turn.State.Flagged ? turn.Text("outside.start") : null);
    }
}
