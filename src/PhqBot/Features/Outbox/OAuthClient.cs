using Duende.IdentityModel.Client;

namespace PhqBot.Features.Outbox;

/// <summary>How PhqBot signs in to a service as itself. Not a record, which would print its secret.</summary>
internal sealed class OAuthClient
{
    public required string TokenUrl { get; init; }

    public required string Id { get; init; }

    public required string? Secret { get; init; }

    /// <summary>Makes a fresh signed JWT, for a client that has a key and no secret.</summary>
    public Func<string>? SignAssertion { get; init; }

    public string? Scope { get; init; }

    public ClientCredentialStyle Style { get; init; }

    /// <summary>What to tell someone when the sign-in is refused.</summary>
    public required string Advice { get; init; }

    public bool IsSameAs(OAuthClient other) =>
        TokenUrl == other.TokenUrl && Id == other.Id && Secret == other.Secret && Scope == other.Scope;
}
