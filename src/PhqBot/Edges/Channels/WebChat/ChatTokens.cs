using System.Buffers.Binary;
using PhqBot.Common.Settings;
using PhqBot.Features.Conversations;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary>Direct Line tokens. One opens one conversation, for as long as a screening may stay unfinished.</summary>
internal sealed class ChatTokens(Signer signer, AppSettings settings, TimeProvider clock)
{
    private const string Purpose = "direct-line";

    /// <summary>The body that Direct Line's token and conversation routes answer with.</summary>
    public object Issue(string address)
    {
        var life = settings.Screening.Expiry;
        var payload = new byte[24];
        Guid.Parse(address).TryWriteBytes(payload);
        BinaryPrimitives.WriteInt64BigEndian(payload.AsSpan(16), (clock.GetUtcNow() + life).ToUnixTimeSeconds());
        return new
        {
            conversationId = address,
            token = signer.Sign(Purpose, payload),
            expires_in = (int)life.TotalSeconds,
        };
    }

    /// <summary>Null if the token is not ours.</summary>
    public (string Address, bool IsExpired)? Read(string token) =>
        signer.Verify(Purpose, token) is { } payload
            ? (
                ChatLinks.WebAddress(new Guid(payload.AsSpan(0, 16))),
                BinaryPrimitives.ReadInt64BigEndian(payload.AsSpan(16)) < clock.GetUtcNow().ToUnixTimeSeconds()
            )
            : null;
}
