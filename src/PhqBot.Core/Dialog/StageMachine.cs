using Stateless;
using Stateless.Graph;

namespace PhqBot.Core.Dialog;

internal enum Step
{
    Invite,
    AskItem,
    Guess,
    AskRightNow,
    AskContact,
    AskDifficulty,
    End,
}

/// <summary>The only moves between stages. Any other is a fault, and throws.</summary>
internal static class StageMachine
{
    public static StateMachine<Stage, Step> Over(Func<Stage> read, Action<Stage> write)
    {
        var machine = new StateMachine<Stage, Step>(read, write);
        machine.Configure(Stage.Idle).Permit(Step.Invite, Stage.Invited);
        machine.Configure(Stage.Invited).Permit(Step.AskItem, Stage.Item).Permit(Step.End, Stage.Idle);
        machine
            .Configure(Stage.Item)
            .PermitReentry(Step.AskItem)
            .Permit(Step.Guess, Stage.Confirm)
            .Permit(Step.AskRightNow, Stage.RightNow)
            .Permit(Step.AskContact, Stage.Contact)
            .Permit(Step.AskDifficulty, Stage.Difficulty)
            .Permit(Step.End, Stage.Idle);
        machine
            .Configure(Stage.Confirm)
            .Permit(Step.AskItem, Stage.Item)
            .Permit(Step.AskDifficulty, Stage.Difficulty)
            .Permit(Step.End, Stage.Idle);
        machine
            .Configure(Stage.RightNow)
            .Ignore(Step.AskRightNow)
            .Permit(Step.AskItem, Stage.Item)
            .Permit(Step.AskContact, Stage.Contact)
            .Permit(Step.AskDifficulty, Stage.Difficulty)
            .Permit(Step.End, Stage.Idle);
        machine
            .Configure(Stage.Contact)
            .Permit(Step.AskItem, Stage.Item)
            .Permit(Step.AskRightNow, Stage.RightNow)
            .Permit(Step.AskDifficulty, Stage.Difficulty)
            .Permit(Step.End, Stage.Idle);
        machine
            .Configure(Stage.Difficulty)
            .Permit(Step.Guess, Stage.Confirm)
            .Permit(Step.AskRightNow, Stage.RightNow)
            .Permit(Step.AskItem, Stage.Item)
            .Permit(Step.End, Stage.Idle);
        return machine;
    }

    public static string Diagram() => MermaidGraph.Format(Over(() => Stage.Idle, _ => { }).GetInfo());
}
