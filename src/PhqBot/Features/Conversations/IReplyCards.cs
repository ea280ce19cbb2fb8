using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Conversations;

/// <summary>Draws a reply for a channel that shows cards.</summary>
internal interface IReplyCards
{
    /// <returns>The body of the outbox item.</returns>
    string ForReply(Reply reply, Channel channel);
}
