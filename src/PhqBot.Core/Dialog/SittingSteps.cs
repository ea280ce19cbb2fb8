using PhqBot.Core.Instruments;

namespace PhqBot.Core.Dialog;

/// <summary>A sitting from its invitation to its end.</summary>
internal static class SittingSteps
{
    public static void Open(Turn turn, bool invite)
    {
        if (turn.State.Sitting is not null)
        {
            Resume(turn);
        }
        else if (invite && turn.Circumstances.WalkInsAllowed)
        {
            Invite(turn, WalkIn(turn, null));
        }
    }

    public static Sitting WalkIn(Turn turn, string? instrument) =>
        new(
            turn.Circumstances.NewId,
            [instrument ?? turn.Screener.Policy.WalkInInstrument],
            turn.Circumstances.Now + turn.Screener.Policy.Expiry
        );

    public static void Invite(Turn turn, Sitting sitting)
    {
        Seat(turn, sitting);
        Prompts.Ask(turn);
    }

    public static void Seat(Turn turn, Sitting sitting)
    {
        turn.Take(Step.Invite);
        turn.State = turn.State with
        {
            Sitting = sitting,
            Closed = null,
            MovedSitting = null,
            StaffSpokeLast = false,
            Introduced = true,
            Flagged = turn.State.Flagged && !sitting.IsCheckIn,
        };
    }

    public static void Resume(Turn turn)
    {
        turn.State = turn.State with { Paused = false, StaffSpokeLast = false };
        turn.NeedsStem = true;
        if (turn.Circumstances.LinkOnly && turn.State.Stage is not (Stage.Invited or Stage.Idle))
        {
            SendLink(turn, turn.State.Sitting!.Id);
        }
        else
        {
            Prompts.Ask(turn);
        }
    }

    public static void SendLink(Turn turn, Guid sitting) =>
        turn.Say(
            turn.Circumstances.LinkTo is { } link
                ? turn.Text("reminder.link", ("link", link(sitting)))
                : turn.Text("outside.moved")
        );

    public static void Remind(Turn turn)
    {
        var state = turn.State;
        if (state.OptOut != OptOut.None || (state.Sitting?.Id ?? state.MovedSitting) is not { } sitting)
        {
            return;
        }

        turn.Say(
            state.Sitting is null ? turn.Text("reminder.hello") : Prompts.Greeting(turn, "reminder"),
            turn.Text("reminder.waiting")
        );
        if (state.Sitting is null || turn.Circumstances.LinkOnly)
        {
            SendLink(turn, sitting);
        }
        else
        {
            // Paused, so that "OK" or "yes" goes on and is not read as an answer.
            turn.State = state with { Paused = state.Stage != Stage.Invited, StaffSpokeLast = false, Fruitless = 0 };
            turn.Say(turn.Text("reminder.continue"));
            Prompts.Offer(turn, "buttons.continue");
        }

        turn.Say(turn.Circumstances.IsSms ? turn.Text("invitation.stop") : null);
    }

    /// <summary>Begins the next instrument, or ends the sitting if there is none.</summary>
    public static void Next(Turn turn)
    {
        var (sitting, catalog) = (turn.State.Sitting!, turn.Screener.Catalog);
        List<Instrument> remaining = [.. sitting.Remaining.Select(catalog.FindInstrument).OfType<Instrument>()];
        if (remaining is not [var next, ..])
        {
            End(turn, completed: turn.State.Stage != Stage.Invited);
            return;
        }

        turn.State = turn.State with
        {
            Sitting = sitting with { Remaining = [.. remaining.Skip(1).Select(instrument => instrument.Id)] },
        };
        var gate = sitting.Gated && next.Gate is not null ? catalog.Instrument(next.Gate) : null;
        Begin(turn, gate ?? next, gate is null ? null : next.Id);
    }

    public static void Restart(Turn turn)
    {
        var (old, instrument) = (turn.Screening, turn.Instrument);
        Shelve(turn, ScreeningStatus.Partial);
        turn.Say(turn.Text("commands.restarted"));
        Begin(turn, instrument, old.GateOf);
        turn.Screening = turn.Screening with { SafetyItemOwed = old.SafetyItemOwed };
    }

    /// <summary>Ends whatever is open, keeping its answers. Nothing is said.</summary>
    public static void Close(Turn turn)
    {
        if (turn.State.Sitting is not { } sitting)
        {
            return;
        }

        if (turn.State.Screening is { } screening)
        {
            if (screening.SafetyItemOwed)
            {
                SafetySteps.Flag(turn, Priority.Review, Concern.SafetyItemUnanswered, tell: false);
            }

            Shelve(turn, turn.OpenItem is null ? ScreeningStatus.Completed : ScreeningStatus.Partial);
        }

        End(turn, completed: turn.State.Closed?.Status == ScreeningStatus.Completed && sitting.Remaining.Count == 0);
    }

    public static void Shelve(Turn turn, ScreeningStatus status)
    {
        turn.Screening = turn.Screening with { Status = status };
        turn.State = turn.State with { Closed = turn.Screening, Screening = null, Guess = null };
    }

    private static void Begin(Turn turn, Instrument instrument, string? gateOf)
    {
        turn.Screening = new(
            turn.Circumstances.NewId,
            instrument.Id,
            instrument.Version,
            new int?[instrument.Items.Count]
        )
        {
            GateOf = gateOf,
        };
        turn.State = turn.State with { Tries = 0, Paused = false };
        turn.NeedsStem = true;
        ItemSteps.Continue(turn);
    }

    private static void End(Turn turn, bool completed)
    {
        turn.Raise(new DialogEvent.SittingEnded(turn.State.Sitting!, completed));
        turn.Take(Step.End);
        turn.State = turn.State with { Sitting = null, Tries = 0, Paused = false };
    }
}
