namespace PhqBot.Core.Understanding;

/// <summary>What a message says about its writer, whatever was asked.</summary>
/// <param name="Rest">The other words, which may hold an answer or a command.</param>
internal sealed record Remarks(Writer Writer, int? Age, bool IsFarewell, List<string> Rest)
{
    /// <summary>The writer gave a name, an age or their tie to the patient.</summary>
    public bool HasAny { get; init; }

    /// <summary>A word was taken for a name although it had no capital, so it may have been something else.</summary>
    public bool HasDoubtfulName { get; init; }
}
