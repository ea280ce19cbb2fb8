using System.Globalization;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>Works out what a click means. Only a button of the open question answers anything.</summary>
internal static class ClickReader
{
    public static HeardMessage Read(Turn turn, Input.Click click)
    {
        var heard = Current(turn, click) ?? Old(turn, click);
        var risk = turn.Screener.Reader.Read(click.Text ?? "", new Question.None()).Risk;
        return heard with { IsClick = true, Reading = heard.Reading with { Risk = risk } };
    }

    private static HeardMessage? Current(Turn turn, Input.Click click)
    {
        var stage = turn.State.Stage;
        var question = MessageReader.OpenQuestion(turn);
        var isOpen = click.Prompt == Prompts.IdOf(turn);
        if (isOpen && CommandOf(click) is { } command)
        {
            return new("", question, new(ReadingKind.Command) { Command = command }, Route.Command);
        }

        var value = ValueOf(click);
        if (isOpen && stage == Stage.Confirm && value <= 1)
        {
            return new("", question, MessageReader.Confirmation(turn.State.Guess!.Value, value == 1), Route.Answer);
        }

        var isOption =
            stage is Stage.Item or Stage.Difficulty or Stage.Confirm
            && click.Prompt == Prompts.OptionsId(turn)
            && value < turn.Options.Count;
        var isYesOrNo = isOpen && stage == Stage.RightNow && value <= 1;
        return isOption || isYesOrNo ? new("", question, Answer(value), Route.Answer) : null;
    }

    /// <summary>An old button records nothing, but one that speaks of risk is still heard.</summary>
    private static HeardMessage Old(Turn turn, Input.Click click)
    {
        var last = turn.State.Screening ?? turn.State.Closed;
        var same = click.Prompt.StartsWith($"{last?.Id:N}:", StringComparison.Ordinal) ? last : null;
        var isAboutSafety =
            click.Prompt.EndsWith(Prompts.RightNow, StringComparison.Ordinal)
            || click.Prompt.EndsWith(Prompts.SafetyItem, StringComparison.Ordinal);
        var question = isAboutSafety ? Prompts.QuestionOf(turn, click.Prompt) : new Question.None();
        if (question is Question.Item item && same?.HasRaised(item.Index) == true)
        {
            question = new Question.None();
        }

        return new("", question, Answer(ValueOf(click)), Route.OldButton) { ScreeningId = same?.Id };
    }

    private static Reading Answer(int? value) => new(ReadingKind.Answer) { Value = value };

    private static int? ValueOf(Input.Click click) =>
        int.TryParse(click.Choice, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static Command? CommandOf(Input.Click click) =>
        click.Choice switch
        {
            Choice.Start => Command.Start,
            Choice.Skip => Command.Skip,
            Choice.Back => Command.Back,
            _ => null,
        };
}
