using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>"Sorry, I meant 2": a message about the question before, which must not be recorded against the one that is open.</summary>
internal static class Corrections
{
    /// <summary>Deals with the message if it is one.</summary>
    public static bool Handles(Turn turn, Input.Message message, bool saidYes)
    {
        var (state, reader, language) = (turn.State, turn.Screener.Reader, turn.Locale.Language);
        var amendment = reader.AmendmentIn(message.Text, language);
        var screening = state.Screening is { Position: > 0 } open ? open : state.Closed is { Status: ScreeningStatus.Completed, Difficulty: null } closed ? closed : null;
        if (screening is null || state.Stage is Stage.Invited or Stage.Confirm or Stage.RightNow || (amendment == Amendment.None && !(saidYes && state.Stage == Stage.Difficulty)))
        {
            return false;
        }

        var last = new Question.Item(turn.Screener.InstrumentOf(screening), screening.Position - 1);
        var (isOpen, isSafety) = (screening == state.Screening, last.Instrument.Items[last.Index].IsSafety);
        if (isOpen && isSafety && screening.RightNow is RightNowAnswer.No or RightNowAnswer.Declined && reader.Read(message.Text, new Question.RightNow(), language) is { Kind: ReadingKind.Answer, Value: 1 })
        {
            SafetySteps.AskRightNowAgain(turn);
            return true;
        }

        var reading = reader.Read(message.Text, last, language);
        var raisesSafety = isSafety && !screening.SafetyItemRaised && amendment != Amendment.None && (reading.Value > 0 || (amendment == Amendment.Certain && reading.MayBeAboveZero));
        if (isOpen && (raisesSafety || (amendment == Amendment.Certain && reading.Value is not null && state.Stage != Stage.Contact)))
        {
            ItemSteps.Reopen(turn, last.Index);
            turn.NeedsStem = true;
            ItemSteps.Hear(turn, reading with { Kind = reading.Value is null ? ReadingKind.Unclear : ReadingKind.Confirm });
            return true;
        }

        if (raisesSafety)
        {
            // That screening is over, so a clinician takes it from here.
            SafetySteps.Flag(turn, Priority.High, Concern.SafetyItemMayBeAboveZero, screeningId: screening.Id);
            turn.ToInbox(InboxReason.OutsideScreening);
            Prompts.Ask(turn);
        }

        return raisesSafety;
    }
}
