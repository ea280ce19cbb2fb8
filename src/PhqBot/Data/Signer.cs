using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace PhqBot.Data;

/// <summary>Makes and checks short tokens that nobody can guess. They need no table, so they can be checked while storage is down.</summary>
internal sealed class Signer(Database database)
{
    private const int SignatureBytes = 16;
    private byte[]? _key;

    private byte[] Key => _key ?? throw new InvalidOperationException("The signing key has not been loaded.");

    public async Task LoadAsync() =>
        _key = Convert.FromHexString(
            await database.WriteAsync(async db =>
                (
                    await db.Secrets.FindAsync("signing")
                    ?? db.Secrets.Add(new() { Name = "signing", Value = RandomNumberGenerator.GetHexString(64) }).Entity
                ).Value
            )
        );

    /// <param name="purpose">A token is good for this purpose alone.</param>
    public string Sign(string purpose, ReadOnlySpan<byte> payload) =>
        Base64Url.EncodeToString([.. payload, .. Signature(purpose, payload)]);

    /// <summary>The payload, or null if the token is not ours.</summary>
    public byte[]? Verify(string purpose, string? token)
    {
        if (token is null || !Base64Url.IsValid(token, out var length) || length < SignatureBytes)
        {
            return null;
        }

        var bytes = Base64Url.DecodeFromChars(token);
        var payload = bytes[..^SignatureBytes];
        return CryptographicOperations.FixedTimeEquals(Signature(purpose, payload), bytes.AsSpan(payload.Length))
            ? payload
            : null;
    }

    private byte[] Signature(string purpose, ReadOnlySpan<byte> payload) =>
        HMACSHA256.HashData(Key, (byte[])[.. Encoding.UTF8.GetBytes(purpose), 0, .. payload])[..SignatureBytes];
}
