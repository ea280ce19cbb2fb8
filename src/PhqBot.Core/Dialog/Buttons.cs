using System.Globalization;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>Clicks. Only a button of the open question records anything.</summary>
internal static class Buttons
{
    public static void Press(Turn turn, Input.Click click)
    {
        Listening.NoteArrival(turn);
        turn.State = turn.State with { StaffSpokeLast = false };
        SafetySteps.CheckRisk(turn, turn.Screener.Reader.Read(click.Text ?? "", new Question.None()).Risk);
        var stage = turn.State.Stage;
        var isOpen = click.Prompt == Prompts.IdOf(turn);
        var isOption =
            stage is Stage.Item or Stage.Difficulty or Stage.Confirm && click.Prompt == Prompts.OptionsId(turn);
        int? value = int.TryParse(click.Choice, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
        Command? command = click.Choice switch
        {
            Choice.Start => Command.Start,
            Choice.Skip => Command.Skip,
            Choice.Back => Command.Back,
            _ => null,
        };
        if (isOpen && command is not null)
        {
            CommandSteps.Obey(turn, command.Value, new(ReadingKind.Command));
        }
        else if (isOpen && stage == Stage.Confirm && value <= 1)
        {
            ItemSteps.Confirm(turn, value == 1, Risk.None);
        }
        else if ((isOption && value < turn.Options.Count) || (isOpen && stage == Stage.RightNow && value <= 1))
        {
            Listening.Answer(turn, new(ReadingKind.Answer) { Value = value });
        }
        else
        {
            Old(turn, click.Prompt, value);
        }
    }

    /// <summary>An old button records nothing, but one that speaks of risk is still heard.</summary>
    private static void Old(Turn turn, string prompt, int? value)
    {
        var screening = turn.State.Screening ?? turn.State.Closed;
        var same =
            screening is not null && prompt.StartsWith($"{screening.Id:N}:", StringComparison.Ordinal)
                ? screening
                : null;
        if (
            value > 0
            && prompt.EndsWith(Prompts.SafetyItem, StringComparison.Ordinal)
            && same is not { SafetyItemRaised: true }
        )
        {
            SafetySteps.Flag(turn, Priority.High, Concern.SafetyItemMayBeAboveZero);
        }
        else if (value > 0 && prompt.EndsWith(Prompts.RightNow, StringComparison.Ordinal))
        {
            Yes(turn, isOpen: same is not null && same == turn.State.Screening);
            return;
        }

        turn.Say(turn.Text("item.old-button"));
        Prompts.Ask(turn);
    }

    /// <summary>"Yes, right now" is true whenever it is pressed, and ends the questions.</summary>
    private static void Yes(Turn turn, bool isOpen)
    {
        if (!isOpen)
        {
            SafetySteps.Flag(turn, Priority.Acute, Concern.RightNowYes);
            return;
        }

        ItemSteps.LeaveConfirm(turn);
        turn.Take(Step.AskRightNow);
        SafetySteps.AnswerRightNow(turn, RightNowAnswer.Yes);
    }
}
