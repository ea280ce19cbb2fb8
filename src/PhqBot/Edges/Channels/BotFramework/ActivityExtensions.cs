using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Bot.Schema;
using Newtonsoft.Json.Linq;
using PhqBot.Data.Entities;
using PhqBot.Features.Conversations;

namespace PhqBot.Edges.Channels.BotFramework;

/// <summary>An inbound activity in the service's own terms.</summary>
internal static class ActivityExtensions
{
    // Teams adds an HTML copy to ordinary text, which is no file.
    private const string HtmlCopy = "text/html";

    extension(Activity activity)
    {
        public bool ExpectsReplies => activity.DeliveryMode == DeliveryModes.ExpectReplies;

        public bool IsInGroup =>
            activity.Conversation is { IsGroup: true } or { ConversationType: not (null or "personal") };

        public Channel Channel => activity.ChannelId == "msteams" ? Channel.Teams : Channel.BotFramework;

        public string Address => $"{activity.ChannelId}:{activity.Conversation.Id}";

        public string Reference => ChatReference.Of(activity).ToJson();

        public string? TenantId => TextAt(activity.ChannelData, "tenant", "id") ?? activity.Conversation.TenantId;
    }

    public static InboundMessage ToInbound(this Activity activity)
    {
        var (input, text) = ButtonValue.Read(
            TextAt(activity.Value, "prompt"),
            TextAt(activity.Value, "choice"),
            WordsOf(activity),
            hasAttachment: activity.Attachments?.Any(attachment => attachment?.ContentType != HtmlCopy) ?? false
        );
        var id = activity.Id ?? Guid.NewGuid().ToString();
        var inbound = new InboundMessage(activity.Channel, activity.Address, id, input, text)
        {
            LanguageHint = activity.Locale,
            Contact = activity.Channel == Channel.Teams ? activity.From?.Name : null,
            Reference = activity.Reference,
            RepliesInline = activity.ExpectsReplies,
        };
        if (activity.Type != ActivityTypes.MessageUpdate)
        {
            return inbound;
        }

        // An edit keeps its message's id, so its words tell it apart.
        var digest = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        return inbound with { ExternalId = $"{id}:{digest}", EditOf = id, ReadingMode = ReadingMode.RiskOnly };
    }

    /// <summary>The text at this path in a free-form part of an activity, or null if it has another shape.</summary>
    public static string? TextAt(object? json, params string[] path) =>
        path.Aggregate(json as JToken, (parent, name) => (parent as JObject)?[name]) switch
        {
            JValue { Value: string text } => text,

            // The SDK's reader turns any text that looks like a time into one.
            JValue { Value: DateTime time } => time.ToString("O", CultureInfo.InvariantCulture),
            _ => null,
        };

    private static string? WordsOf(Activity activity)
    {
        if (!string.IsNullOrEmpty(activity.Text))
        {
            return activity.Text;
        }

        var copy = activity.Attachments?.FirstOrDefault(part => part is { ContentType: HtmlCopy, Content: string });
        return (string?)copy?.Content ?? activity.Text;
    }
}
