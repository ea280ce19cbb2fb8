namespace PhqBot.Features.Conversations;

internal enum ReadingMode
{
    AsReply,

    /// <summary>Checked for risk and shown to staff, but never an answer: an edit, say. Risk still gets the resources.</summary>
    RiskOnly,

    /// <summary>The same, for a message that has already had its reply.</summary>
    RiskOnlyInSilence,
}
