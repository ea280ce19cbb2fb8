using System.Text.Json;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary>The parts of a posted activity, or of a request to start, that the bot reads.</summary>
internal sealed record PostedActivity(
    string? Type,
    string? Id,
    string? Text,
    string? Locale,
    JsonElement Value,
    JsonElement ChannelData,
    JsonElement[]? Attachments
);

/// <summary>Transcript lines as Direct Line activities.</summary>
internal static class ChatActivities
{
    public static string IdOf(string address, int sequence) => $"{address}|{sequence:D7}";

    public static object Of(string address, Message message) =>
        message.Reply is { } reply
            ? Of(address, IdOf(address, message.Sequence), message.At, reply, message.Sender == Sender.Staff)
            : new
            {
                type = "message",
                id = IdOf(address, message.Sequence),
                timestamp = message.At,
                channelId = "directline",
                conversation = new { id = address },
                from = new { id = "visitor", role = "user" },
                text = message.Text,
                textFormat = "plain",
                channelData = new { clientActivityID = message.ExternalId },
            };

    /// <summary>Stock clients show the text and suggested actions; our own page draws the reply in <c>channelData</c>.</summary>
    public static object Of(string address, string id, DateTimeOffset at, Reply reply, bool fromStaff = false) =>
        new
        {
            type = "message",
            id,
            timestamp = at,
            channelId = "directline",
            conversation = new { id = address },
            from = new { id = "phqbot", role = "bot" },
            text = reply.Text,
            textFormat = "plain",
            locale = reply.Language,
            suggestedActions = new
            {
                actions = reply.Prompt?.Choices.Select(choice => ButtonValue.Action(reply.Prompt, choice)) ?? [],
            },
            channelData = new { reply, fromStaff },
        };
}
