using PhqBot.Core.Dialog;

namespace PhqBot.Conversations;

internal enum Hearing
{
    AsReply,

    /// <summary>Checked for risk and shown to staff, but never an answer: an edit, say. Risk still gets the resources.</summary>
    RiskOnly,

    /// <summary>The same, for a message that has already had its reply.</summary>
    RiskOnlyInSilence,
}

/// <summary>What a channel hands in.</summary>
/// <param name="Text">For the transcript; null for an input that nobody wrote, such as a chat opening.</param>
internal sealed record Arrival(Channel Channel, string Address, string ExternalId, Input Input, string? Text)
{
    public string? LanguageHint { get; init; }

    public string? Contact { get; init; }

    public string? Reference { get; init; }

    /// <summary>The web request carries the reply back, so the outbox does not.</summary>
    public bool RepliesInline { get; init; }

    public Hearing Hearing { get; init; }

    /// <summary>The channel's id of the message that this is an edit of.</summary>
    public string? EditOf { get; init; }

    /// <summary>Set on a message that first came while storage was down.</summary>
    public DateTimeOffset? MissedAt { get; init; }
}

/// <param name="Reply">For a repeated message, the reply that it got the first time.</param>
internal sealed record Turned(Message? Received, Message? Reply);
