using System.Runtime.ExceptionServices;
using System.Text.Json;
using Duende.IdentityModel.Client;
using PhqBot.Common.Settings;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Fhir;

/// <summary>
/// The EHR's access token, by OAuth client credentials. Pushes share one until it is about to expire or is refused.
/// It is held here and not by a token manager, because the outbox needs a refusal's status and <c>Retry-After</c>.
/// </summary>
internal sealed class EhrTokens(IHttpClientFactory http, AppSettings settings, TimeProvider clock) : IDisposable
{
    private const int UsualSeconds = 300;
    private readonly SemaphoreSlim _asking = new(1);
    private (string Token, DateTimeOffset RenewAt)? _held;

    /// <param name="refused">A token that the EHR has just turned down.</param>
    /// <returns>A token, or else why there is none.</returns>
    public async Task<(string? Token, Attempt? Failure)> GetAsync(string? refused, CancellationToken timeout)
    {
        await _asking.WaitAsync(timeout);
        try
        {
            if (_held is { } held && held.Token != refused && clock.GetUtcNow() < held.RenewAt)
            {
                return (held.Token, null);
            }

            _held = null;
            var grant = await RequestAsync(timeout);
            if (grant.HttpResponse is { IsSuccessStatusCode: false } refusal)
            {
                var problem =
                    $"Its sign-in answered HTTP {(int)refusal.StatusCode}. "
                    + "Check Fhir:TokenUrl, Fhir:ClientId, Fhir:ClientSecret and Fhir:Scope.";
                return (null, Attempt.Of(refusal) with { Problem = problem });
            }

            if (
                grant
                is not { Json.ValueKind: JsonValueKind.Object, IsError: false, AccessToken: { Length: > 0 } token }
            )
            {
                return (null, new("Its sign-in gave no access token. Check Fhir:TokenUrl."));
            }

            var seconds = grant.ExpiresIn > 0 ? Math.Min(grant.ExpiresIn, TimeSpan.SecondsPerDay) : UsualSeconds;
            _held = (token, clock.GetUtcNow().AddSeconds(seconds) - CarrierGateway.Timeout);
            return (token, null);
        }
        finally
        {
            _asking.Release();
        }
    }

    public void Dispose() => _asking.Dispose();

    private async Task<TokenResponse> RequestAsync(CancellationToken timeout)
    {
        using var request = new ClientCredentialsTokenRequest
        {
            Address = settings.Fhir.TokenUrl,
            ClientId = settings.Fhir.ClientId!,
            ClientSecret = settings.Fhir.ClientSecret,
            Scope = settings.Fhir.Scope,
            ClientCredentialStyle = ClientCredentialStyle.AuthorizationHeader,
        };
        var grant = await http.CreateClient().RequestClientCredentialsTokenAsync(request, timeout);

        // The library hands back a failure to connect, which is reported as every other carrier's is.
        if (grant is { HttpResponse: null, Exception: { } unreachable })
        {
            ExceptionDispatchInfo.Throw(unreachable);
        }

        return grant;
    }
}
