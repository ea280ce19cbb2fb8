namespace PhqBot.Core.Understanding.Answers;

/// <summary>What a clause says of the open item's symptom, leaving aside how often.</summary>
internal enum Direction
{
    Unsaid,

    /// <summary>"I lie awake", "I don't sleep well".</summary>
    Present,

    /// <summary>"I sleep well", "no trouble sleeping".</summary>
    Absent,

    /// <summary>Its words pull both ways.</summary>
    Mixed,
}
