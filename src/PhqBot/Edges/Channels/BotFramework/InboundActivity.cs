using System.Text.Json;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Channels.BotFramework;

internal sealed record Account(string? Id, string? Name = null);

internal sealed record Chat(string? Id, string? ConversationType = null, bool? IsGroup = null, string? TenantId = null);

internal sealed record InboundAttachment(string? ContentType, JsonElement Content);

/// <summary>What is needed to write to a chat later. It is stored only from an authenticated activity, since the bot's token goes to its service URL.</summary>
internal sealed record ChatReference(
    string ChannelId,
    string ServiceUrl,
    Chat Conversation,
    Account? Bot,
    Account? User
);

/// <summary>The parts of a Bot Framework activity that the bot reads.</summary>
internal sealed record InboundActivity
{
    public string? Type { get; init; }

    public string? Id { get; init; }

    public string? Name { get; init; }

    public string? Action { get; init; }

    public string? ChannelId { get; init; }

    public string? ServiceUrl { get; init; }

    public string? DeliveryMode { get; init; }

    public string? Locale { get; init; }

    public string? Text { get; init; }

    public Account? From { get; init; }

    public Account? Recipient { get; init; }

    public Chat? Conversation { get; init; }

    public Account?[]? MembersAdded { get; init; }

    public InboundAttachment?[]? Attachments { get; init; }

    public JsonElement Value { get; init; }

    public JsonElement ChannelData { get; init; }

    public bool IsComplete =>
        this
            is {
                Type: not null,
                Id: null or { Length: <= 500 },
                ChannelId.Length: > 0 and <= 100,
                Conversation.Id.Length: > 0 and <= 500
            }
        && Uri.IsWellFormedUriString(ServiceUrl, UriKind.Absolute);

    public bool ExpectsReplies => DeliveryMode == "expectReplies";

    public bool IsGroup => Conversation is { IsGroup: true } or { ConversationType: not (null or "personal") };

    public Channel Channel => ChannelId == "msteams" ? Channel.Teams : Channel.BotFramework;

    public string Address => $"{ChannelId}:{Conversation!.Id}";

    public string? TenantId => ChannelData.Child("tenant").Field("id") ?? Conversation?.TenantId;

    /// <summary>Teams adds an HTML copy to ordinary text, which is no file.</summary>
    public bool HasFile => Attachments?.Any(attachment => attachment?.ContentType != "text/html") ?? false;

    public string? Words =>
        string.IsNullOrEmpty(Text)
        && Attachments?.FirstOrDefault(copy =>
            copy is { ContentType: "text/html", Content.ValueKind: JsonValueKind.String }
        )
            is { } html
            ? html.Content.GetString()
            : Text;

    public string Reference =>
        JsonSerializer.Serialize(
            new ChatReference(ChannelId!, ServiceUrl!, Conversation!, Recipient, From),
            WireFormat.CompactJson
        );
}
