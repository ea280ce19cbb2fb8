using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>STOP and START. The open question stays open, and no alert is withdrawn.</summary>
internal static class OptingOut
{
    /// <summary>Deals with the message if it opts out or in, or comes from someone who has opted out.</summary>
    public static bool Handles(Turn turn, Input.Message message, Question question, Reading reading)
    {
        var was = turn.State.OptOut;
        if (message.CarrierOptedOut || (turn.Circumstances.IsSms && reading.Command == Command.OptOut))
        {
            turn.State = turn.State with
            {
                OptOut = message.CarrierOptedOut || was == OptOut.Blocked ? OptOut.Blocked : OptOut.Asked,
            };
            turn.Say(was == OptOut.None ? turn.Text("commands.opted-out") : null);
            turn.Progress();
            return true;
        }

        if (was == OptOut.None)
        {
            return false;
        }

        // A carrier's block is lifted only by the carrier's own keywords.
        if (message.CarrierOptedIn || (was == OptOut.Asked && reading.Command == Command.Start))
        {
            turn.State = turn.State with { OptOut = OptOut.None };
            turn.Progress();
            turn.Say(turn.Text("commands.opted-in"));
            SafetySteps.Overhear(turn, question, reading);
            SittingSteps.Open(turn, invite: false);
        }
        else
        {
            SafetySteps.Overhear(turn, question, reading);
            turn.ToInbox(InboxReason.OutsideScreening);
            turn.Say(reading.Command == Command.Help && turn.Crisis is null ? turn.CrisisText("resources") : null);
        }

        return true;
    }
}
