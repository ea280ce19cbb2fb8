using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Conversations;

namespace PhqBot.Tests.Conversations;

internal static class Missing
{
    /// <summary>Words that storage refused just now.</summary>
    public static MissedMessage Refused(
        this TestClinic clinic,
        Channel channel,
        string address,
        string externalId,
        string text
    ) => MissedMessage.Of(new(channel, address, externalId, new Input.Message(text), text), clinic.Clock.GetUtcNow())!;
}
