using PhqBot.Core.Instruments;

namespace PhqBot.Core.Scoring;

/// <summary>How a total has moved since the baseline, which is an episode's first total.</summary>
public readonly record struct Course(int Baseline, int Latest)
{
    /// <summary>Response and remission are defined only from a baseline this high.</summary>
    public const int LowestBaseline = 10;

    /// <summary>Remission is a total below this.</summary>
    public const int RemissionBelow = 5;

    public int Change => Latest - Baseline;

    /// <summary>A fall of half or more.</summary>
    public bool IsResponse => Baseline >= LowestBaseline && Latest * 2 <= Baseline;

    public bool IsRemission => Baseline >= LowestBaseline && Latest < RemissionBelow;

    /// <summary>Whether the total rose by the instrument's meaningful change or more.</summary>
    public bool IsMeaningfulRise(Instrument instrument) => Change >= instrument.MeaningfulChange;
}
