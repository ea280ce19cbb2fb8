using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>Changes an earlier answer. A finished screening stays as it was filed, and staff are told instead.</summary>
internal static class CorrectionSteps
{
    public static void Apply(Turn turn, Correction correction)
    {
        if (correction is not Correction.OfItem item)
        {
            RightNowSteps.AskAgain(turn);
            return;
        }

        if (!IsOpen(turn, item))
        {
            OutsideSteps.TooLateToChange(turn);
            Prompts.Ask(turn);
            return;
        }

        Keep(turn, item);
        turn.NeedsStem = true;
        ItemSteps.Continue(turn);
    }

    /// <summary>Records what is certain, and leaves anything less to be asked.</summary>
    public static void Keep(Turn turn, Correction correction)
    {
        if (correction is not Correction.OfItem item || !IsOpen(turn, item) || item.Index > turn.Screening.Position)
        {
            return;
        }

        ItemSteps.LeaveConfirm(turn);
        if (item is { IsNamed: true, Reading: { Kind: ReadingKind.Answer, Value: { } answer } })
        {
            ItemSteps.Change(turn, item.Index, answer);
            return;
        }

        ItemSteps.Reopen(turn, item.Index, keepAnswer: item.IsNamed && !item.RaisesSafetyItem);
        turn.State = turn.State with { Guess = item.Reading.Value };
    }

    private static bool IsOpen(Turn turn, Correction.OfItem item) => item.Screening.Id == turn.State.Screening?.Id;
}
