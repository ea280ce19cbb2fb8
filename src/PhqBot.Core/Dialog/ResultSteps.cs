using PhqBot.Core.Scoring;

namespace PhqBot.Core.Dialog;

/// <summary>Tells the patient their result. The provisional finding is never part of it.</summary>
internal static class ResultSteps
{
    // From the third band ("moderate") up, the result carries the crisis line.
    private const int BandsWithoutCrisisLine = 2;

    public static void Finish(Turn turn)
    {
        var (instrument, circumstances) = (turn.Instrument, turn.Circumstances);
        var score = Score.Of(instrument, turn.Screening.Answers);
        var isLast = turn.State.Sitting!.Remaining.Count == 0;
        var band = score.Band?.Text.In(turn.Locale.Language);
        var result =
            score.Total is not { } total ? turn.Text("result.no-total")
            : turn.Screener.Policy.ShowScore
                ? turn.Text("result.score", ("total", total), ("highest", instrument.HighestTotal), ("band", band!))
            : turn.Text("result.band-only", ("band", band!));
        turn.Say(
            isLast ? turn.Text("result.thanks") : null,
            result,
            score is { Total: not null, Missing: > 0 } ? turn.Text("result.missing") : null,
            turn.Text("result.not-diagnosis")
        );

        var needsLine =
            turn.Crisis is null
            && (turn.State.Flagged || instrument.Bands.Skip(BandsWithoutCrisisLine).Contains(score.Band));
        turn.Say(
            turn.Text(
                !isLast ? "result.more"
                : SafetySteps.IsUnreachable(turn) ? "result.next-anonymous"
                : "result.next"
            ),
            isLast && needsLine ? turn.CrisisText("line") : null
        );

        SittingSteps.Shelve(turn, ScreeningStatus.Completed);
        SittingSteps.Next(turn);
        if (turn.State.Sitting is null && circumstances.IsAnonymous)
        {
            Prompts.Offer(turn, "buttons.again");
        }
    }
}
