using PhqBot.Core.Scoring;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>The items and the difficulty question: recording, confirming, asking again and going back.</summary>
internal static class ItemSteps
{
    private const int TriesBeforeOfferingSkip = 3;

    /// <summary>Takes a reply to the open item or to the difficulty question.</summary>
    public static void Hear(Turn turn, Reading reading)
    {
        LeaveConfirm(turn);
        if (reading is { Kind: ReadingKind.Answer, Value: { } answer })
        {
            Record(turn, answer, reading);
            return;
        }

        turn.State = turn.State with
        {
            Guess = reading.Kind == ReadingKind.Confirm ? reading.Value : null,
            Tries = turn.State.Tries + 1,
        };
        if (turn.OpenItem is { IsSafety: true })
        {
            if (SafetySteps.MayBeAboveZero(reading))
            {
                SafetySteps.RaiseSafetyItem(turn, Concern.SafetyItemMayBeAboveZero);
                return;
            }

            SafetySteps.UnreadableSafetyItem(turn);
        }

        if (turn.State.Guess is not null)
        {
            turn.Take(Step.Guess);
        }
        else if (turn.Crisis is not null)
        {
            turn.Say(turn.Text("safety.when-ready"));
        }
        else
        {
            turn.Say(
                turn.Text(
                    reading.MayBeAboveZero && !reading.HasUnreadWords ? "item.how-often" : "item.unclear",
                    ("highest", turn.Options.Count - 1)
                ),
                turn.State.Tries >= TriesBeforeOfferingSkip ? turn.Text("item.offer-skip") : null
            );
        }

        Prompts.Ask(turn);
    }

    /// <summary>Takes the yes or no to "Did you mean...?".</summary>
    public static void Confirm(Turn turn, bool yes, Risk risk)
    {
        var guess = turn.State.Guess!.Value;
        LeaveConfirm(turn);
        if (yes)
        {
            Record(turn, guess, new(ReadingKind.Answer) { Value = guess, Risk = risk });
        }
        else if (guess == 0 && turn.OpenItem is { IsSafety: true })
        {
            // To deny "Not at all" is to say that it may be more.
            SafetySteps.RaiseSafetyItem(turn, Concern.SafetyItemMayBeAboveZero);
        }
        else
        {
            turn.Say(turn.Text("item.how-often", ("highest", turn.Options.Count - 1)));
            Prompts.Ask(turn);
        }
    }

    public static void Skip(Turn turn)
    {
        LeaveConfirm(turn);
        if (turn.OpenItem is { IsSafety: true })
        {
            SafetySteps.Flag(turn, Priority.Review, Concern.SafetyItemSkipped, tell: false);
            turn.Screening = turn.Screening with { SafetyItemOwed = false };
            turn.Say(turn.Text("item.skipped"), turn.CrisisText("line"));
        }

        Record(turn, null, null);
    }

    public static void Back(Turn turn)
    {
        var (stage, position) = (turn.State.Stage, turn.Screening.Position);
        if (stage == Stage.Confirm)
        {
            LeaveConfirm(turn);
            Prompts.Ask(turn);
            return;
        }

        var target =
            stage is Stage.RightNow or Stage.Contact && turn.Instrument.SafetyItemIndex is { } safetyItem
                ? safetyItem
                : position - 1;
        if (target < 0)
        {
            if (turn.State.Closed is { Status: ScreeningStatus.Completed })
            {
                OutsideSteps.TooLateToChange(turn);
            }
            else
            {
                turn.Say(turn.Text("commands.nothing-before"));
            }

            Prompts.Ask(turn);
            return;
        }

        Reopen(turn, target);
        Prompts.Ask(turn);
    }

    /// <summary>Takes back an item's answer. With the safety item goes a "no" to the question that followed it, which can then be asked again.</summary>
    public static void Reopen(Turn turn, int index)
    {
        var (screening, isSafety) = (turn.Screening, turn.Instrument.Items[index].IsSafety);
        turn.Screening = screening.With(index, null) with
        {
            Position = index,
            RightNow = isSafety && screening.RightNow != RightNowAnswer.Silence ? null : screening.RightNow,
            SafetyItemOwed = screening.SafetyItemOwed || (isSafety && !screening.SafetyItemRaised),
        };
        turn.State = turn.State with { Guess = null, Tries = 0, Paused = false };
        turn.Take(Step.AskItem);
    }

    /// <summary>Asks what comes next in the open screening, or gives its result.</summary>
    public static void Continue(Turn turn)
    {
        PassGate(turn);
        if (turn.OpenItem is { } item)
        {
            turn.Screening = turn.Screening with
            {
                SafetyItemOwed = turn.Screening.SafetyItemOwed || (item.IsSafety && !turn.Screening.SafetyItemRaised),
            };
            turn.Take(Step.AskItem);
            if (turn.State.Guess is not null)
            {
                turn.Take(Step.Guess);
                turn.NeedsStem = true;
            }
        }
        else if (turn.Instrument.Difficulty is not null && turn.Screening.Answers.Any(answer => answer > 0))
        {
            turn.Take(Step.AskDifficulty);
        }
        else
        {
            ResultSteps.Finish(turn);
            return;
        }

        Prompts.Ask(turn);
    }

    private static void Record(Turn turn, int? answer, Reading? reading)
    {
        var (item, screening) = (turn.OpenItem, turn.Screening);
        var label = answer is { } value ? turn.Options[value].Text.In(turn.Locale.Language) : null;
        turn.Progress();
        turn.Words = reading is { InOwnWords: true } ? turn.Words : label;
        turn.Say(reading is { InOwnWords: true } ? turn.Text("item.heard", ("answer", label!)) : null);
        if (item is null)
        {
            turn.Screening = screening with { Difficulty = answer };
            ResultSteps.Finish(turn);
            return;
        }

        turn.Screening = screening.With(screening.Position, answer) with
        {
            Position = screening.Position + 1,
            SafetyItemOwed = screening.SafetyItemOwed && !item.IsSafety,
        };
        if (item.IsSafety && reading is not null && (answer > 0 || SafetySteps.MayBeAboveZero(reading)))
        {
            SafetySteps.RaiseSafetyItem(
                turn,
                answer > 0 ? Concern.SafetyItemAboveZero : Concern.SafetyItemMayBeAboveZero
            );
        }
        else
        {
            Continue(turn);
        }
    }

    public static void LeaveConfirm(Turn turn)
    {
        turn.State = turn.State with { Guess = null };
        if (turn.State.Stage == Stage.Confirm)
        {
            turn.Take(turn.OpenItem is null ? Step.AskDifficulty : Step.AskItem);
        }
    }

    /// <summary>Widens a finished gate to its full instrument, unless it is negative: a skipped item must not end the screening.</summary>
    private static void PassGate(Turn turn)
    {
        var (screening, gate) = (turn.Screening, turn.Instrument);
        if (
            turn.OpenItem is null
            && screening.GateOf is not null
            && Score.Of(gate, screening.Answers).Band != gate.Bands[0]
            && turn.Screener.Catalog.FindInstrument(screening.GateOf) is { } full
        )
        {
            turn.Screening = screening with
            {
                Instrument = full.Id,
                Version = full.Version,
                GateOf = null,
                Answers = [.. full.Items.Select((_, index) => screening.Answers.ElementAtOrDefault(index))],
            };
        }
    }
}
