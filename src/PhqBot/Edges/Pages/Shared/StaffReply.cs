using PhqBot.Data.Entities;
using PhqBot.Features.Conversations;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>The field in which staff write to a patient.</summary>
internal static class StaffReply
{
    public static string? HintFor(Conversation conversation) =>
        conversation.Channel switch
        {
            Channel.Sms => "It goes by text, which is not encrypted.",
            Channel.Web => "They see it only while their chat is open.",
            _ => null,
        };

    /// <exception cref="RefusalException">It is blank or too long.</exception>
    public static string Checked(string? typed) =>
        typed?.Trim() is { Length: > 0 and <= StaffChat.LongestReply } text
            ? text
            : throw RefusalException.Of("reply", $"Write a reply of up to {StaffChat.LongestReply:N0} characters.");
}
