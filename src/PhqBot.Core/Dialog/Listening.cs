using PhqBot.Core.Content;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>Reads a person's message, checks it for risk before anything else, and passes it to the step that it belongs to.</summary>
internal static class Listening
{
    private const int FruitlessLimit = 10;
    private const int FruitlessLimitInCrisis = 30;
    private static readonly TimeSpan Break = TimeSpan.FromMinutes(30);

    public static void Hear(Turn turn, Input.Message message)
    {
        var (question, before) = (
            message.Answered is { } prompt ? EarlierQuestion(turn, prompt) : OpenQuestion(turn),
            turn.State
        );
        var reading = Read(turn, message, question);
        if (reading.Kind == ReadingKind.Ignored && !message.HasAttachment && !message.CarrierOptedOut)
        {
            return;
        }

        NoteArrival(turn);
        turn.Words = message.Text is "" ? null : message.Text;

        // "Hola" picks Spanish; but Spanish speakers say "hi" and "yes" too, so those pick nothing.
        if (
            turn.State.Stage is Stage.Idle or Stage.Invited
            && reading.Language is { } language and not Catalog.DefaultLanguage
        )
        {
            turn.State = turn.State with { Language = language };
        }

        SafetySteps.CheckRisk(turn, reading.Risk);
        if (message.HasAttachment)
        {
            turn.ToInbox(InboxReason.Attachment);
        }

        Route(turn, message, question, reading);
        if (reading.HasUnreadWords && !turn.HasRaised<DialogEvent.ContactGiven>())
        {
            turn.ToInbox(InboxReason.Unreadable);
        }

        // Only phones and chat apps answer by themselves. A new question is never held back, or its answer would be to something unseen.
        var isSameQuestion =
            (before.Stage, before.Screening?.Position) == (turn.State.Stage, turn.State.Screening?.Position);
        var limit = turn.Crisis is null && reading.Command != Command.Help ? FruitlessLimit : FruitlessLimitInCrisis;
        turn.Silent |= !turn.Circumstances.IsAnonymous && isSameQuestion && turn.State.Fruitless > limit;
    }

    public static void NoteArrival(Turn turn)
    {
        var afterBreak = turn.Circumstances.Now - turn.State.LastHeardAt >= Break;
        turn.NeedsStem = afterBreak || turn.State.Paused;
        turn.State = turn.State with
        {
            LastHeardAt = turn.Circumstances.Now,
            Fruitless = afterBreak ? 1 : turn.State.Fruitless + 1,
        };
    }

    /// <summary>Takes a reading, typed or clicked, as the reply to whatever is open.</summary>
    public static void Answer(Turn turn, Reading reading)
    {
        turn.State = turn.State with { Paused = false };
        switch (turn.State.Stage)
        {
            case Stage.RightNow:
                SafetySteps.HearRightNow(turn, reading);
                break;
            case Stage.Contact:
                SafetySteps.HearContact(turn, reading);
                break;
            default:
                ItemSteps.Hear(turn, reading);
                break;
        }
    }

    private static void Route(Turn turn, Input.Message message, Question question, Reading reading)
    {
        var state = turn.State;

        // In the other stages the open question's own reading says all that matters.
        var said =
            state.Stage is Stage.Idle or Stage.Invited or Stage.Confirm or Stage.Difficulty
            && (question is Question.YesNo ? reading : Read(turn, message, new Question.YesNo()))
                is { Kind: ReadingKind.Answer } yesOrNo
                ? yesOrNo.Value == 1
                : (bool?)null;
        if (reading.Command is not null)
        {
            // "Yes. Stop."
            SafetySteps.Overhear(turn, question, reading);
        }

        if (OptingOut.Handles(turn, message, question, reading))
        {
            return;
        }

        if (!turn.Circumstances.TakesAnswers)
        {
            SafetySteps.Overhear(turn, question, reading);
            Corrections.Overhear(turn, message, saidNo: said == false);
            turn.ToInbox(turn.Circumstances.IsOutOfTurn ? InboxReason.NotCounted : InboxReason.TalkingToStaff);
            turn.Say(reading.Command == Command.Help ? turn.CrisisText("line") : null);
        }
        else if (SafetySteps.TakeContact(turn, message.Text))
        {
            SafetySteps.Overhear(turn, question, reading);
            if (state.Stage == Stage.Contact)
            {
                SafetySteps.LeaveContact(turn);
            }
            else
            {
                Prompts.Ask(turn);
            }
        }
        else if (
            reading.Command is { } command
            && !(message.TooSoon && state.Screening is not null && command is Command.Skip)
        )
        {
            CommandSteps.Obey(turn, command, reading);
        }
        else if (state.StaffSpokeLast && state.Sitting is not null)
        {
            SafetySteps.Overhear(turn, question, reading);
            Corrections.Overhear(turn, message, saidNo: said == false);
            turn.ToInbox(InboxReason.TalkingToStaff);
            SittingSteps.Resume(turn);
        }
        else if (!state.Paused && !turn.Circumstances.LinkOnly && Corrections.Handles(turn, message, said == true))
        {
            return;
        }
        else if (state.Stage == Stage.Idle)
        {
            SafetySteps.Overhear(turn, question, reading);
            OutsideSteps.Hear(turn, isAcknowledgement: said == true);
        }
        else if (state.Stage == Stage.Invited)
        {
            OutsideSteps.HearInvited(turn, said);
        }
        else if (turn.Circumstances.LinkOnly || (state.Paused && (state.Stage == Stage.RightNow || !IsAnswer(reading))))
        {
            SafetySteps.Overhear(turn, question, reading);
            SittingSteps.Resume(turn);
        }
        else if (message.TooSoon)
        {
            TooSoon(turn, question, reading);
        }
        else if (state.Stage == Stage.Confirm && said is { } yes)
        {
            ItemSteps.Confirm(turn, yes, reading.Risk);
        }
        else
        {
            turn.Say(message.HasAttachment ? turn.Text("item.attachment") : null);
            Answer(turn, reading);
        }
    }

    /// <summary>After a pause, "no" may mean "not now", so only a plain option counts.</summary>
    private static bool IsAnswer(Reading reading) => reading is { Kind: ReadingKind.Answer, InOwnWords: false };

    private static void TooSoon(Turn turn, Question question, Reading reading)
    {
        var aboutSafety =
            question is Question.RightNow
            || turn.State.Stage is Stage.Item or Stage.Confirm && turn.OpenItem is { IsSafety: true };
        if (aboutSafety && reading.MayBeAboveZero)
        {
            SafetySteps.Flag(turn, Priority.Review, Concern.SafetyItemTooSoon);
        }

        turn.Say(turn.Crisis is null || aboutSafety ? turn.Text("item.too-soon") : null);
        Prompts.Ask(turn);
    }

    private static Reading Read(Turn turn, Input.Message message, Question question) =>
        turn.Screener.Reader.Read(message.Text, question, turn.Locale.Language, message.Sent);

    /// <summary>Only the two questions about risk matter once they are past.</summary>
    private static Question EarlierQuestion(Turn turn, string prompt)
    {
        var instrument = turn.Screener.Catalog.Instruments.FirstOrDefault(known => known.SafetyItemIndex is not null);
        return prompt.EndsWith(Prompts.RightNow, StringComparison.Ordinal) ? new Question.RightNow()
            : prompt.Contains(Prompts.SafetyItem, StringComparison.Ordinal)
            && instrument is { SafetyItemIndex: { } index }
                ? new Question.Item(instrument, index)
            : new Question.None();
    }

    private static Question OpenQuestion(Turn turn) =>
        turn.State switch
        {
            { Stage: Stage.Invited or Stage.Contact } => new Question.YesNo(),
            { Stage: Stage.RightNow } or { Stage: Stage.Idle, Closed.RightNow: RightNowAnswer.Silence } =>
                new Question.RightNow(),
            { Stage: Stage.Idle, Closed: { Status: not ScreeningStatus.Completed } closed }
                when closed.Position < closed.Answers.Count => new Question.Item(
                turn.Screener.InstrumentOf(closed),
                closed.Position
            ),
            { Stage: Stage.Idle } => new Question.None(),
            _ => turn.OpenItem is null
                ? new Question.Difficulty(turn.Instrument)
                : new Question.Item(turn.Instrument, turn.Screening.Position),
        };
}
