using System.Runtime.ExceptionServices;
using System.Text;
using System.Text.Json;
using Duende.IdentityModel;
using Duende.IdentityModel.Client;

namespace PhqBot.Features.Outbox;

/// <summary>
/// One service's access token, by OAuth client credentials. Sends share one until it is about to expire or is refused.
/// It is held here and not by a token manager, because the outbox needs a refusal's status and <c>Retry-After</c>.
/// </summary>
internal sealed class AccessTokens(IHttpClientFactory http, TimeProvider clock) : IDisposable
{
    private const int UsualSeconds = 300;
    private const int LongestReason = 300;
    private readonly SemaphoreSlim _asking = new(1);
    private (OAuthClient Client, string Token, DateTimeOffset RenewAt)? _held;

    /// <param name="refused">A token that the service has just turned down.</param>
    /// <returns>A token, or else why there is none.</returns>
    public async Task<(string? Token, Attempt? Failure)> GetAsync(
        OAuthClient client,
        string? refused,
        CancellationToken timeout
    )
    {
        await _asking.WaitAsync(timeout);
        try
        {
            if (
                _held is { } held
                && held.Client.IsSameAs(client)
                && held.Token != refused
                && clock.GetUtcNow() < held.RenewAt
            )
            {
                return (held.Token, null);
            }

            _held = null;
            var grant = await RequestAsync(client, timeout);
            if (grant.HttpResponse is { IsSuccessStatusCode: false } refusal)
            {
                var problem = $"Its sign-in answered HTTP {(int)refusal.StatusCode}. {client.Advice}";
                return (null, Attempt.Of(refusal) with { Problem = problem, Reason = ReasonIn(grant) });
            }

            if (
                grant
                is not { Json.ValueKind: JsonValueKind.Object, IsError: false, AccessToken: { Length: > 0 } token }
            )
            {
                return (null, new($"Its sign-in gave no access token. {client.Advice}"));
            }

            var seconds = grant.ExpiresIn > 0 ? Math.Min(grant.ExpiresIn, TimeSpan.SecondsPerDay) : UsualSeconds;
            _held = (client, token, clock.GetUtcNow().AddSeconds(seconds) - CarrierGateway.Timeout);
            return (token, null);
        }
        finally
        {
            _asking.Release();
        }
    }

    public void Dispose() => _asking.Dispose();

    private static string? ReasonIn(TokenResponse refusal) =>
        refusal.Json?.ValueKind == JsonValueKind.Object && refusal.TryGet("error") is { } error
            ? string.Concat(
                $"{error} {refusal.ErrorDescription}"
                    .Trim()
                    .EnumerateRunes()
                    .Where(letter => !Rune.IsControl(letter))
                    .Take(LongestReason)
            )
            : null;

    private async Task<TokenResponse> RequestAsync(OAuthClient client, CancellationToken timeout)
    {
        using var request = new ClientCredentialsTokenRequest
        {
            Address = client.TokenUrl,
            ClientId = client.Id,
            ClientSecret = client.Secret,
            Scope = client.Scope,
            ClientCredentialStyle = client.Style,
        };
        if (client.SignAssertion is { } sign)
        {
            request.ClientAssertion = new() { Type = OidcConstants.ClientAssertionTypes.JwtBearer, Value = sign() };
        }

        var grant = await http.CreateClient().RequestClientCredentialsTokenAsync(request, timeout);

        // The library hands back a failure to connect, which is reported as every other carrier's is.
        if (grant is { HttpResponse: null, Exception: { } unreachable })
        {
            ExceptionDispatchInfo.Throw(unreachable);
        }

        return grant;
    }
}
