using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>Messages that say that someone other than the patient is writing.</summary>
internal static class WriterSteps
{
    /// <summary>An anonymous visitor was never taken for anyone.</summary>
    public static bool IsNotThePatient(Turn turn, Reading reading) =>
        reading.Writer is Writer.Stranger or Writer.Survivor && !turn.Circumstances.IsAnonymous;

    /// <summary>For a wrong number, or word that the patient has died.</summary>
    public static void CallOff(Turn turn, Writer writer)
    {
        var hasDied = writer == Writer.Survivor;
        var screeningId = turn.State.Screening?.Id;
        if (hasDied)
        {
            turn.Flag(Priority.Review, Concern.ReportedDeath, tell: false);
        }

        turn.ToInbox(hasDied ? InboxReason.ReportedDeath : InboxReason.WrongNumber, hasDeadline: !hasDied);
        turn.Raise(new DialogEvent.NotThePatient(writer, screeningId));
        SittingSteps.Abandon(turn);
        turn.State = turn.State with { Closed = null, MovedSitting = null, Introduced = true };
        turn.Say(turn.Text(hasDied ? "writer.died" : "writer.wrong-number"), hasDied ? turn.CalmLine() : null);
    }

    /// <summary>Marks the screening when someone answers for the patient.</summary>
    public static void NoteWhoAnswers(Turn turn, Reading reading)
    {
        if (reading.Writer != Writer.Proxy || turn.State.ByProxy || turn.State.Sitting is null)
        {
            return;
        }

        turn.State = turn.State with { ByProxy = true };
        if (turn.State.Screening is { } screening)
        {
            turn.Screening = screening with { ByProxy = true };
        }

        turn.Say(turn.Circumstances.TakesAnswers ? turn.Text("writer.proxy") : null);
    }
}
