using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using PhqBot.Common.Settings;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Fhir;

/// <summary>The EHR's access token, by OAuth client credentials. Pushes share one until it is about to expire or is refused.</summary>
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
            using var request = NewRequest(settings.Fhir);
            using var response = await http.CreateClient().SendAsync(request, timeout);
            if (!response.IsSuccessStatusCode)
            {
                return (
                    null,
                    Attempt.Of(response) with
                    {
                        Problem =
                            $"Its sign-in answered HTTP {(int)response.StatusCode}. Check Fhir:TokenUrl, Fhir:ClientId, Fhir:ClientSecret and Fhir:Scope.",
                    }
                );
            }

            if (Read(await response.Content.ReadAsStringAsync(timeout)) is not { Token: { Length: > 0 } token } grant)
            {
                return (null, new("Its sign-in gave no access token. Check Fhir:TokenUrl."));
            }

            _held = (
                token,
                clock.GetUtcNow().AddSeconds(Math.Clamp(grant.Seconds ?? UsualSeconds, 0, TimeSpan.SecondsPerDay))
                    - CarrierGateway.Timeout
            );
            return (token, null);
        }
        finally
        {
            _asking.Release();
        }
    }

    public void Dispose() => _asking.Dispose();

    private static HttpRequestMessage NewRequest(FhirSettings fhir)
    {
        var form = new Dictionary<string, string?> { ["grant_type"] = "client_credentials", ["scope"] = fhir.Scope };
        var request = new HttpRequestMessage(HttpMethod.Post, fhir.TokenUrl)
        {
            Content = new FormUrlEncodedContent(form.Where(field => !string.IsNullOrEmpty(field.Value))),
        };

        // OAuth, unlike plain Basic, has both parts form-encoded first.
        request.Headers.Authorization = new(
            "Basic",
            Convert.ToBase64String(
                Encoding.UTF8.GetBytes(
                    $"{WebUtility.UrlEncode(fhir.ClientId)}:{WebUtility.UrlEncode(fhir.ClientSecret)}"
                )
            )
        );
        request.Headers.Accept.Add(new("application/json"));
        return request;
    }

    private static Grant? Read(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<Grant>(json, WireFormat.Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private sealed record Grant(
        [property: JsonPropertyName("access_token")] string? Token,
        [property: JsonPropertyName("expires_in")] double? Seconds
    );
}
