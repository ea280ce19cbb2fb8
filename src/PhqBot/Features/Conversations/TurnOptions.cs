using PhqBot.Data.Entities;

namespace PhqBot.Features.Conversations;

internal sealed record TurnOptions
{
    public static TurnOptions Default { get; } = new();

    public Message? Received { get; init; }

    public string? LanguageHint { get; init; }

    public bool RepliesInline { get; init; }

    public ReadingMode ReadingMode { get; init; }

    /// <summary>Set when the clinic speaks first, which it may do only in the patient's daytime.</summary>
    public Invitation? Invitation { get; init; }
}
