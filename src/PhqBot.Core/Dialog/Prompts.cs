using System.Globalization;
using PhqBot.Core.Instruments;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>Puts the open question into words and buttons.</summary>
internal static class Prompts
{
    public const string Invitation = "invitation";
    public const string SafetyItem = "safety-item";
    public const string RightNow = "right-now";

    /// <summary>Asks whatever the stage is waiting for.</summary>
    public static void Ask(Turn turn)
    {
        var state = turn.State;
        var language = turn.Locale.Language;
        switch (state.Stage)
        {
            case Stage.Invited when turn.IsInDanger:
                SayHowToBegin(turn);
                break;
            case Stage.Invited:
                Invite(turn);
                break;
            case Stage.Item:
                turn.Say(turn.NeedsStem || !turn.Circumstances.IsSms ? turn.Instrument.Stem.In(language) : null);
                turn.Prompt = Numbered(turn, turn.OpenItem!.Text) with
                {
                    Number = turn.Screening.Position + 1,
                    Count = turn.Instrument.Items.Count,
                };
                break;
            case Stage.Difficulty:
                turn.Prompt = Numbered(turn, turn.Instrument.Difficulty!.Text);
                break;
            case Stage.Confirm:
                // After the safety steps or a break, the guess alone would not say what it is about.
                turn.Say(
                    turn.NeedsStem ? (turn.OpenItem?.Text ?? turn.Instrument.Difficulty!.Text).In(language) : null
                );
                var guess = turn.Text("item.confirm", ("answer", turn.LabelOf(state.Guess!.Value)));
                turn.Prompt = YesOrNo(
                    turn,
                    turn.Circumstances.IsSms ? $"{guess} {turn.Text("item.yes-or-no")}" : guess
                );
                break;
            case Stage.RightNow:
                turn.Prompt = YesOrNo(turn, turn.Text("asq.right-now"));
                break;
            case Stage.Contact:
                turn.Prompt = new(
                    IdOf(turn),
                    turn.Text("safety.ask-contact"),
                    [new(turn.Text("buttons.skip"), Choice.Skip)]
                );
                break;
        }
    }

    /// <summary>A button with no question, to begin or go on.</summary>
    public static void Offer(Turn turn, string labelKey) =>
        turn.Prompt = new(IdOf(turn), null, [new(turn.Text(labelKey), Choice.Start)]);

    public static string IdOf(Turn turn) =>
        turn.State.Stage switch
        {
            Stage.Idle => $"{turn.State.Closed?.Id:N}:again",
            Stage.Invited => $"{turn.State.Sitting!.Id:N}:{Invitation}",
            Stage.Confirm => $"{OptionsId(turn)}:confirm-{turn.State.Guess}",
            Stage.RightNow => $"{turn.State.Screening?.Id:N}:{RightNow}",
            Stage.Contact => $"{turn.State.Sitting?.Id:N}:contact",
            _ => OptionsId(turn),
        };

    public static string OptionsId(Turn turn) =>
        $"{turn.Screening.Id:N}:"
        + turn.OpenItem switch
        {
            null => "difficulty",
            { IsSafety: true } => SafetyItem,
            _ => $"item-{turn.Screening.Position + 1}",
        };

    /// <summary>What an earlier prompt asked. Only the two questions about risk matter once they are past.</summary>
    public static Question QuestionOf(Turn turn, string promptId)
    {
        if (promptId.EndsWith(RightNow, StringComparison.Ordinal))
        {
            return new Question.RightNow();
        }

        var instrument = turn.Screener.Catalog.Instruments.FirstOrDefault(known => known.SafetyItemIndex is not null);
        return promptId.Contains(SafetyItem, StringComparison.Ordinal) && instrument is { SafetyItemIndex: { } index }
            ? new Question.Item(instrument, index)
            : new Question.None();
    }

    public static string Greeting(Turn turn, string section) =>
        turn.State.Sitting!.Addressee is { } name
            ? turn.Text($"{section}.hello-named", ("name", name))
            : turn.Text($"{section}.hello");

    /// <summary>For someone who has read the invitation already.</summary>
    public static void SayHowToBegin(Turn turn)
    {
        turn.Say(turn.IsInDanger ? turn.Text("safety.questions-can-wait") : null, HowToBegin(turn));
        Offer(turn, "buttons.start");
    }

    public static void Invite(Turn turn)
    {
        var circumstances = turn.Circumstances;
        var switches = turn
            .Screener.Catalog.Locales.Where(other => other != turn.Locale)
            .Select(other => other.Text("language.switch"));
        turn.Say(Greeting(turn, "invitation"), turn.Text("invitation.about"));
        turn.Say(circumstances.IsSms ? null : turn.Text(FixedAnswers.KeyOf(turn, Command.WhoSees)!));
        turn.Say(HowToBegin(turn));
        turn.Say([circumstances.IsSms ? turn.Text("invitation.stop") : null, .. switches]);
        Offer(turn, "buttons.start");
    }

    private static string HowToBegin(Turn turn) =>
        turn.Circumstances is { LinkOnly: true, LinkTo: { } link }
            ? turn.Text("invitation.link", ("link", link(turn.State.Sitting!.Id)))
            : turn.Text("invitation.begin");

    private static Prompt YesOrNo(Turn turn, string text) =>
        new(IdOf(turn), text, [new(turn.Text("buttons.yes"), "1"), new(turn.Text("buttons.no"), "0")]);

    private static Prompt Numbered(Turn turn, Wording text) =>
        new(
            IdOf(turn),
            text.In(turn.Locale.Language),
            [
                .. turn.Options.Select(
                    (option, value) =>
                        new Choice(option.Text.In(turn.Locale.Language), value.ToString(CultureInfo.InvariantCulture))
                ),
            ],
            Numbered: true
        );
}
