using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>STOP and START. The open question stays open, and no alert is withdrawn.</summary>
internal static class OptOutSteps
{
    public static bool OptsOut(Turn turn, Input.Message message, Reading reading) =>
        message.CarrierOptedOut || (turn.Circumstances.IsSms && reading.Command == Command.OptOut);

    /// <summary>A carrier's block is lifted only by the carrier's own keywords.</summary>
    public static bool OptsIn(Turn turn, Input.Message message, Reading reading) =>
        turn.State.OptOut switch
        {
            OptOut.Blocked => message.CarrierOptedIn,
            OptOut.Asked => message.CarrierOptedIn || reading.Command == Command.Start,
            _ => false,
        };

    public static void Stop(Turn turn, HeardMessage heard)
    {
        var was = turn.State.OptOut;
        var isBlocked = heard.CarrierOptedOut || was == OptOut.Blocked;
        if (WriterSteps.IsNotThePatient(turn, heard.Reading))
        {
            WriterSteps.CallOff(turn, heard.Reading.Writer);
        }

        turn.State = turn.State with { OptOut = isBlocked ? OptOut.Blocked : OptOut.Asked };
        if (was == OptOut.None)
        {
            // The carrier confirms its own keywords.
            turn.Say(isBlocked ? null : turn.Text("commands.opted-out"));
            turn.Progress();
        }
    }

    public static void Start(Turn turn)
    {
        turn.State = turn.State with { OptOut = OptOut.None };
        turn.Progress();
        turn.Say(turn.Text("commands.opted-in"));
    }

    /// <summary>Any other message from someone who has opted out.</summary>
    public static void Hear(Turn turn, HeardMessage heard)
    {
        if (WriterSteps.IsNotThePatient(turn, heard.Reading))
        {
            WriterSteps.CallOff(turn, heard.Reading.Writer);
        }
        else if (heard.Reading.Command == Command.Help && turn.Crisis is null)
        {
            turn.Say(turn.CrisisText("resources"));
        }
    }
}
