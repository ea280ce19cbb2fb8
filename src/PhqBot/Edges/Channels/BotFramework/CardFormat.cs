using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.Conversations;

namespace PhqBot.Edges.Channels.BotFramework;

/// <summary>Gives the features their cards, so that they need not know what one looks like.</summary>
internal sealed class CardFormat : IReplyCards, INoticeCards
{
    public string ForReply(Reply reply, Channel channel) => Cards.Reply(reply, channel);

    public string ForNotices(string subject, IReadOnlyList<Notice> notices, string link, bool canAcknowledge) =>
        Cards.Notices(subject, notices, link, canAcknowledge);

    public string ForText(string text) => Cards.Plain(text);
}
