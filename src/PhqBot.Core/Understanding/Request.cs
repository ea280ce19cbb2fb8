namespace PhqBot.Core.Understanding;

/// <summary>How much of a message a phrase must fill to count as a command.</summary>
internal enum Reach
{
    /// <summary>All of it, courtesies aside: "cancel", but not "cancel my appointment".</summary>
    Message,

    /// <summary>One whole clause: "Stop. I mean it", but not "I can't stop".</summary>
    Clause,

    /// <summary>The start of a clause: "stop texting me at work", but not "he won't stop texting me".</summary>
    Opening,

    /// <summary>Any part of a clause, unless it is denied or reported: "he reads these so stop texting me".</summary>
    Anywhere,
}

/// <summary>What a command phrase asks for.</summary>
internal sealed record Request(Command Command, Reach Reach, string? Language, string? Instrument = null);
