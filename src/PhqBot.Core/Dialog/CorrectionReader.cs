using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>Finds out whether a message takes back an earlier answer.</summary>
internal static class CorrectionReader
{
    private static readonly TimeSpan JustAfter = TimeSpan.FromHours(1);

    public static Correction? Read(Turn turn, string text, Reading reading, bool saidYes)
    {
        var isOpenOption =
            reading is { Kind: ReadingKind.Answer, InOwnWords: false }
            && turn.State.Stage != Stage.Idle
            && !text.Contains('*', StringComparison.Ordinal);
        if (isOpenOption || reading.SeemsAutomatic || turn.State.Stage is Stage.Invited or Stage.RightNow)
        {
            return null;
        }

        var amendment = turn.Screener.Reader.AmendmentIn(text, turn.Locale.Language);
        Correction? correction = OfNamedItem(turn, text);
        correction ??= OfRightNow(turn, text, amendment, saidYes);
        correction ??= OfLastItem(turn, text, amendment);
        return correction ?? OfHiddenAnswer(turn, text);
    }

    private static Correction.OfItem? OfNamedItem(Turn turn, string text)
    {
        var state = turn.State;
        var ofOpen = state.Screening is { } open ? Named(turn, open, text) : null;
        var ofClosed = state.Closed is { } closed ? Named(turn, closed, text) : null;

        // During the next questionnaire, "question 1" is that one's, but the safety item can only be the last one's.
        return ofOpen ?? (state.Screening is null || ofClosed?.RaisesSafetyItem == true ? ofClosed : null);
    }

    private static Correction.OfItem? Named(Turn turn, ScreeningProgress screening, string text)
    {
        var instrument = turn.Screener.InstrumentOf(screening);
        if (turn.Screener.Reader.RevisionIn(text, instrument, turn.Locale.Language) is not (var index, var reading))
        {
            return null;
        }

        var raises = instrument.Items[index].IsSafety && (reading.Value > 0 || reading.MayBeAboveZero);
        return new(screening, index, reading, raises) { IsNamed = true };
    }

    private static Correction.OfRightNow? OfRightNow(Turn turn, string text, Amendment amendment, bool saidYes)
    {
        var state = turn.State;
        var followsSafetyItem =
            state.Screening is { RightNow: RightNowAnswer.No or RightNowAnswer.Declined, Position: > 0 } open
            && turn.Instrument.Items[open.Position - 1].IsSafety;
        var mayTakeBack = amendment != Amendment.None || (saidYes && state.Stage is Stage.Difficulty or Stage.Idle);
        if (!mayTakeBack || !(followsSafetyItem || state.JustDeniedRightNow) || state.Stage == Stage.Confirm)
        {
            return null;
        }

        var reading = turn.Screener.Reader.Read(text, new Question.RightNow(), turn.Locale.Language);
        return reading is { Kind: ReadingKind.Answer, Value: 1 } ? new(reading) : null;
    }

    private static Correction.OfItem? OfLastItem(Turn turn, string text, Amendment amendment)
    {
        var state = turn.State;
        var isJustAfterResult = state.Stage == Stage.Idle && turn.Circumstances.Now - state.LastHeardAt < JustAfter;
        if (JustAnswered(state) is not { } screening || (amendment == Amendment.None && !isJustAfterResult))
        {
            return null;
        }

        var instrument = turn.Screener.InstrumentOf(screening);
        var last = new Question.Item(instrument, instrument.EndedAt(screening.Answers) ?? screening.Position - 1);
        var reading = turn.Screener.Reader.Read(text, last, turn.Locale.Language);
        var isAboveZero = amendment switch
        {
            Amendment.Certain => reading.Value > 0 || reading.MayBeAboveZero,
            Amendment.Possible => reading.Value > 0,

            // The result came straight after the safety item, so an option can only be meant for that.
            _ => reading is { Kind: ReadingKind.Answer, Value: > 0, HasUnreadWords: false },
        };
        var raises = last.Instrument.Items[last.Index].IsSafety && !screening.HasRaised(last.Index) && isAboveZero;
        var changesOpen =
            screening == state.Screening
            && amendment == Amendment.Certain
            && reading.Value is not null
            && state.Stage != Stage.Contact;
        return raises || changesOpen ? new(screening, last.Index, reading, raises) : null;
    }

    /// <summary>"I wasn't honest", said after the safety item, may well be about it.</summary>
    private static Correction.OfItem? OfHiddenAnswer(Turn turn, string text)
    {
        var screening = turn.State.Screening ?? turn.State.Closed;
        if (screening is null || turn.Screener.InstrumentOf(screening).SafetyItemIndex is not { } index)
        {
            return null;
        }

        return index < screening.Position && !screening.HasRaised(index) && turn.Screener.Reader.IsRetraction(text)
            ? new(screening, index, new(ReadingKind.Unclear) { HasUnreadWords = true }, RaisesSafetyItem: true)
            : null;
    }

    /// <summary>The screening whose last item was the question before this one.</summary>
    private static ScreeningProgress? JustAnswered(DialogState state) =>
        state switch
        {
            { Stage: Stage.Confirm } => null,
            { Screening: { Position: > 0 } open } => open,
            { Closed: { Status: ScreeningStatus.Completed, Difficulty: null, Position: > 0 } closed } => closed,
            _ => null,
        };
}
