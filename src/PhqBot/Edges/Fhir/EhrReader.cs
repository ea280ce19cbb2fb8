using System.Net;
using System.Text.Json;
using PhqBot.Common.Settings;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Fhir;

/// <summary>Reads from the EHR, signed in as the push is.</summary>
internal sealed class EhrReader(IHttpClientFactory http, EhrTokens tokens, AppSettings settings)
{
    /// <param name="address">Relative to the EHR's base, or a link that the EHR gave.</param>
    /// <returns>Null for a 404 or a 410.</returns>
    /// <exception cref="UserException">Why it could not be read, in words that name no patient.</exception>
    public async Task<JsonElement?> GetAsync(string address, CancellationToken stopping)
    {
        var root = new Uri($"{settings.Fhir.PushUrl!.TrimEnd('/')}/");
        if (
            !Uri.TryCreate(root, address, out var url)
            || url.GetLeftPart(UriPartial.Authority) != root.GetLeftPart(UriPartial.Authority)
        )
        {
            throw new UserException("It pointed to another server than Fhir:PushUrl, which is not given the token.");
        }

        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        timeout.CancelAfter(CarrierGateway.Timeout);
        try
        {
            using var response = await SendAsync(url, timeout.Token);
            return response.StatusCode switch
            {
                HttpStatusCode.NotFound or HttpStatusCode.Gone => null,
                HttpStatusCode.OK => JsonElement.Parse(await response.Content.ReadAsStringAsync(timeout.Token)),
                var status => throw new UserException(
                    $"It answered HTTP {(int)status}. Check that Fhir:Scope lets PhqBot read Appointment and Patient, and that it searches appointments by date alone."
                ),
            };
        }
        catch (JsonException)
        {
            throw new UserException("Its answer was not JSON. Check that Fhir:PushUrl is its FHIR base address.");
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException)
        {
            stopping.ThrowIfCancellationRequested();
            throw new UserException("It could not be reached, or did not answer in time.");
        }
    }

    private async Task<HttpResponseMessage> SendAsync(Uri url, CancellationToken timeout, string? refused = null)
    {
        var (token, failure) = await tokens.GetAsync(refused, timeout);
        if (failure is not null)
        {
            throw new UserException(failure.Problem!);
        }

        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        request.Headers.Authorization = new("Bearer", token);
        request.Headers.Accept.Add(new(FhirResponses.MediaType));
        var response = await http.CreateClient().SendAsync(request, timeout);
        if (response.StatusCode != HttpStatusCode.Unauthorized || refused is not null)
        {
            return response;
        }

        response.Dispose();
        return await SendAsync(url, timeout, token);
    }
}
