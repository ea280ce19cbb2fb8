using PhqBot.Core.Instruments;

namespace PhqBot.Core.Scoring;

/// <summary>What the PHQ's own algorithm asks a clinician to consider. It is not a diagnosis.</summary>
public enum Finding
{
    None,
    Other,
    Major,
}

internal static class ProvisionalFinding
{
    public static Finding? Of(Instrument instrument, IReadOnlyList<int?> answers)
    {
        if (!instrument.HasProvisionalFinding)
        {
            return null;
        }

        // The finding only rises with an answer, so the two extremes cover whatever is missing.
        var atBest = Assuming(0, instrument, answers);
        return atBest == Assuming(instrument.HighestAnswer, instrument, answers) ? atBest : null;
    }

    private static Finding Assuming(int missingAnswer, Instrument instrument, IReadOnlyList<int?> answers)
    {
        var counted = 0;
        var cardinal = false;
        for (var index = 0; index < answers.Count; index++)
        {
            if (
                !instrument.Items[index].IsUnscored
                && (answers[index] ?? missingAnswer) >= (instrument.Items[index].IsSafety ? 1 : 2)
            )
            {
                counted++;
                cardinal |= index < 2;
            }
        }

        return (cardinal, counted) switch
        {
            (true, >= 5) => Finding.Major,
            (true, >= 2) => Finding.Other,
            _ => Finding.None,
        };
    }
}
