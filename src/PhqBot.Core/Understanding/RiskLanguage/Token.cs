namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>What separates a word from the one before it.</summary>
internal enum Break
{
    None,

    /// <summary>A comma, a dash, an ellipsis, a line break or an emoji.</summary>
    Pause,

    /// <summary>The end of a sentence.</summary>
    Stop,
}

/// <summary>One word or emoji of a message.</summary>
/// <param name="Start">Where it starts in the original text.</param>
/// <param name="Readings">The vocabulary's words that it may be, by number; none if it is some other word.</param>
internal readonly record struct Token(int Start, int End, Break Before, string Text, int[] Readings)
{
    public bool IsFiller { get; init; }

    public bool StopsGap { get; init; }
}
