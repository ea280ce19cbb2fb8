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
        if (
            Correctable(state) is not { } screening
            || (amendment == Amendment.None && !(saidYes && state.Stage == Stage.Difficulty))
        )
        {
            return false;
        }

        var last = new Question.Item(turn.Screener.InstrumentOf(screening), screening.Position - 1);
        var (isOpen, isSafety) = (screening == state.Screening, last.Instrument.Items[last.Index].IsSafety);
        if (
            isOpen
            && isSafety
            && screening.RightNow is RightNowAnswer.No or RightNowAnswer.Declined
            && reader.Read(message.Text, new Question.RightNow(), language) is { Kind: ReadingKind.Answer, Value: 1 }
        )
        {
            SafetySteps.AskRightNowAgain(turn);
            return true;
        }

        var reading = reader.Read(message.Text, last, language);
        var raisesSafety = isSafety && Raises(screening, amendment, reading);
        if (
            isOpen
            && (
                raisesSafety
                || (amendment == Amendment.Certain && reading.Value is not null && state.Stage != Stage.Contact)
            )
        )
        {
            ItemSteps.Reopen(turn, last.Index);
            turn.NeedsStem = true;
            ItemSteps.Hear(
                turn,
                reading with
                {
                    Kind = reading.Value is null ? ReadingKind.Unclear : ReadingKind.Confirm,
                }
            );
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

    /// <summary>While the questions are held nothing is changed, but taking back a 0 to the safety item is still flagged.</summary>
    public static void Overhear(Turn turn, Input.Message message, bool saidNo)
    {
        var (reader, language) = (turn.Screener.Reader, turn.Locale.Language);
        if (saidNo && turn.State is { Stage: Stage.Confirm, Guess: 0 } && turn.OpenItem is { IsSafety: true })
        {
            SafetySteps.Flag(turn, Priority.High, Concern.SafetyItemMayBeAboveZero);
        }
        else if (
            Correctable(turn.State) is { } screening
            && turn.Screener.InstrumentOf(screening) is var instrument
            && instrument.SafetyItemIndex == screening.Position - 1
            && Raises(
                screening,
                reader.AmendmentIn(message.Text, language),
                reader.Read(message.Text, new Question.Item(instrument, screening.Position - 1), language)
            )
        )
        {
            SafetySteps.Flag(turn, Priority.High, Concern.SafetyItemMayBeAboveZero, screeningId: screening.Id);
        }
    }

    /// <summary>The screening whose last item was the question before this one.</summary>
    private static ScreeningProgress? Correctable(DialogState state) =>
        state switch
        {
            { Stage: Stage.Invited or Stage.Confirm or Stage.RightNow } => null,
            { Screening: { Position: > 0 } open } => open,
            { Closed: { Status: ScreeningStatus.Completed, Difficulty: null } closed } => closed,
            _ => null,
        };

    private static bool Raises(ScreeningProgress screening, Amendment amendment, Reading safetyItem) =>
        !screening.SafetyItemRaised
        && amendment != Amendment.None
        && (safetyItem.Value > 0 || (amendment == Amendment.Certain && safetyItem.MayBeAboveZero));
}
