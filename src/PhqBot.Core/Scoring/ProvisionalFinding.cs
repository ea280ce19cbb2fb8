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
        var (counted, cardinal) = (0, false);
        for (var index = 0; index < answers.Count; index++)
        {
            if ((answers[index] ?? missingAnswer) >= (instrument.Items[index].IsSafety ? 1 : 2))
            {
                counted++;
                cardinal |= index < 2;
            }
        }

        return !cardinal || counted < 2 ? Finding.None
            : counted < 5 ? Finding.Other
            : Finding.Major;
    }
}
