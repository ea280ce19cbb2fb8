using System.Buffers.Binary;
using System.Text.Json.Serialization;
using PhqBot.Common.Settings;
using PhqBot.Features.Conversations;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary>The body that Direct Line's token and conversation routes answer with.</summary>
internal sealed record ChatGrant(
    string ConversationId,
    string Token,
    [property: JsonPropertyName("expires_in")] int ExpiresIn,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? StreamUrl = null
);

/// <summary>Direct Line tokens. One opens one conversation, for as long as a screening may stay unfinished.</summary>
internal sealed class ChatTokens(Signer signer, AppSettings settings, PublicAddress site, TimeProvider clock)
{
    private const string Purpose = "direct-line";
    private const string StreamPurpose = "direct-line-stream";

    // A stream's ticket stands in a URL, which a proxy may log. So it is brief, and opens nothing else.
    private static readonly TimeSpan TicketLife = TimeSpan.FromMinutes(1);

    public ChatGrant Issue(string address)
    {
        var life = settings.Screening.Expiry;
        return new(address, Sign(Purpose, address, life), (int)life.TotalSeconds);
    }

    /// <summary>With the address of a WebSocket that carries everything after this place in the transcript.</summary>
    public ChatGrant IssueWithStream(string address, int after)
    {
        var url = new UriBuilder(site.Of($"{DirectLineRoutes.Root}/conversations/{address}/stream"))
        {
            Query = $"watermark={after}&t={Sign(StreamPurpose, address, TicketLife)}",
        };
        url.Scheme = url.Scheme == Uri.UriSchemeHttps ? Uri.UriSchemeWss : Uri.UriSchemeWs;
        return Issue(address) with { StreamUrl = url.Uri.AbsoluteUri };
    }

    /// <summary>Null if the token is not ours.</summary>
    public (string Address, bool IsExpired)? Read(string token) => Verify(Purpose, token);

    public bool OpensStream(string? ticket, string address) => Verify(StreamPurpose, ticket) == (address, false);

    private string Sign(string purpose, string address, TimeSpan life)
    {
        var payload = new byte[24];
        Guid.Parse(address).TryWriteBytes(payload);
        BinaryPrimitives.WriteInt64BigEndian(payload.AsSpan(16), (clock.GetUtcNow() + life).ToUnixTimeSeconds());
        return signer.Sign(purpose, payload);
    }

    private (string Address, bool IsExpired)? Verify(string purpose, string? token) =>
        signer.Verify(purpose, token) is { } payload
            ? (
                ChatLinks.WebAddress(new Guid(payload.AsSpan(0, 16))),
                BinaryPrimitives.ReadInt64BigEndian(payload.AsSpan(16)) < clock.GetUtcNow().ToUnixTimeSeconds()
            )
            : null;
}
