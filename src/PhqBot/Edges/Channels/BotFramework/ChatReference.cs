using System.Text.Json;
using Microsoft.Bot.Schema;

namespace PhqBot.Edges.Channels.BotFramework;

/// <summary>
/// What is needed to write to a chat later, in a stored form that does not depend on the SDK. It is made only from an
/// authenticated activity, since the bot's token goes to its service URL.
/// </summary>
internal sealed record ChatReference(
    string ChannelId,
    string ServiceUrl,
    ChatReference.Chat Conversation,
    ChatReference.Account? Bot,
    ChatReference.Account? User
)
{
    public static ChatReference Of(Activity activity)
    {
        var chat = activity.Conversation;
        return new(
            activity.ChannelId,
            activity.ServiceUrl,
            new(chat.Id, chat.ConversationType, chat.IsGroup, chat.TenantId),
            AccountOf(activity.Recipient),
            AccountOf(activity.From)
        );
    }

    public static ChatReference Parse(string json) =>
        JsonSerializer.Deserialize<ChatReference>(json, WireFormat.CompactJson)!;

    public string ToJson() => JsonSerializer.Serialize(this, WireFormat.CompactJson);

    public ConversationReference ToConversationReference() =>
        new()
        {
            ChannelId = ChannelId,
            ServiceUrl = ServiceUrl,
            Conversation = new(
                id: Conversation.Id,
                conversationType: Conversation.ConversationType,
                tenantId: Conversation.TenantId
            ),
            Bot = new(Bot?.Id ?? "bot"),
            User = new(User?.Id ?? "user"),
        };

    private static Account? AccountOf(ChannelAccount? account) =>
        account is null ? null : new(account.Id, account.Name);

    internal sealed record Account(string? Id, string? Name = null);

    internal sealed record Chat(
        string? Id,
        string? ConversationType = null,
        bool? IsGroup = null,
        string? TenantId = null
    );
}
