using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>BACK, SKIP, HELP and the rest, at any stage.</summary>
internal static class CommandSteps
{
    private static readonly TimeSpan WaitingForHelp = TimeSpan.FromDays(1);

    public static void Obey(Turn turn, Command command, Reading reading)
    {
        var state = turn.State;
        switch (command)
        {
            case Command.Help:
                turn.Say(turn.Crisis is null ? turn.CrisisText("resources") : null);
                turn.Say(
                    turn.Text(state.Screening is null ? "commands.help-outside" : "commands.help"),
                    OutsideSteps.CallTheClinic(turn)
                );
                AskAgain(turn);
                break;
            case Command.Person:
                turn.ToInbox(InboxReason.AskedForPerson);
                turn.Say(
                    turn.Text("commands.person"),
                    OutsideSteps.CallTheClinic(turn),
                    turn.Crisis is null ? turn.CrisisText("line") : null
                );
                AskAgain(turn);
                break;
            case Command.Robot:
                turn.Say(turn.Text("commands.robot"));
                AskAgain(turn);
                break;
            case Command.Language:
                turn.State = state with { Language = reading.Language ?? state.Language };
                Repeat(turn);
                break;
            case Command.Web
                when turn.Circumstances.LinkTo is not null && (state.Sitting?.Id ?? state.MovedSitting) is { } sitting:
                SittingSteps.SendLink(turn, sitting);
                break;
            case var _ when state.Stage == Stage.Idle:
                WhenIdle(turn, command, reading);
                break;
            case Command.Pause or Command.OptOut:
                turn.State = state with { Paused = state.Stage != Stage.Invited };
                turn.Say(
                    turn.Text(state.Stage == Stage.Invited ? "invitation.declined" : "commands.paused"),
                    state.Flagged && turn.Crisis is null ? turn.CrisisText("line") : null
                );
                Prompts.Offer(turn, "buttons.continue");
                break;
            case Command.Thanks when state.Paused:
                break;
            case Command.Start or Command.Restart or Command.Instrument when state.Stage == Stage.Invited:
                OutsideSteps.Begin(turn, reading.Instrument);
                break;
            case var _ when state.Stage == Stage.Invited || turn.Circumstances.LinkOnly:
                Repeat(turn);
                break;
            case Command.Skip when state.Stage == Stage.RightNow:
                SafetySteps.AnswerRightNow(turn, RightNowAnswer.Declined);
                break;
            case Command.Skip when state.Stage == Stage.Contact:
                SafetySteps.LeaveContact(turn);
                break;
            case Command.Skip:
                ItemSteps.Skip(turn);
                break;
            case Command.Back when state.Screening is not null:
                ItemSteps.Back(turn);
                break;
            case Command.Restart when state.Screening is not null:
                SittingSteps.Restart(turn);
                break;
            default:
                Repeat(turn);
                break;
        }
    }

    private static void WhenIdle(Turn turn, Command command, Reading reading)
    {
        switch (command)
        {
            case Command.Instrument:
                OutsideSteps.WalkIn(turn, reading.Instrument, atOnce: true);
                break;
            case Command.Restart:
                OutsideSteps.WalkIn(turn, turn.State.Closed?.Instrument, atOnce: true);
                break;
            case Command.Greeting when turn.Circumstances.Now - turn.State.AcuteAt < WaitingForHelp:
                // "Hello?" from someone waiting to be called is no request for a questionnaire.
                turn.ToInbox(InboxReason.OutsideScreening);
                turn.Say(turn.Text("commands.person"), OutsideSteps.CallTheClinic(turn), turn.CrisisText("now"));
                break;
            case Command.Greeting or Command.Start or Command.Web:
                OutsideSteps.WalkIn(turn, null, atOnce: false);
                break;
            case Command.Back when turn.State.Closed is { Status: ScreeningStatus.Completed }:
                OutsideSteps.TooLateToChange(turn);
                break;
            default:
                OutsideSteps.Hear(turn, isAcknowledgement: command == Command.Thanks);
                break;
        }
    }

    private static void Repeat(Turn turn)
    {
        if (turn.State.Sitting is null)
        {
            OutsideSteps.WalkIn(turn, null, atOnce: false);
        }
        else
        {
            SittingSteps.Resume(turn);
        }
    }

    private static void AskAgain(Turn turn)
    {
        if (turn.State.Stage == Stage.Invited)
        {
            turn.Say(turn.Circumstances.LinkOnly ? null : turn.Text("invitation.begin"));
            Prompts.Offer(turn, "buttons.start");
        }
        else if (turn.State.Stage != Stage.Idle && !turn.State.Paused && !turn.Circumstances.LinkOnly)
        {
            Prompts.Ask(turn);
        }
    }
}
