using Duende.IdentityModel.Client;
using PhqBot.Common.Settings;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Fhir;

/// <summary>The EHR's access token.</summary>
internal sealed class EhrTokens(AccessTokens tokens, AppSettings settings)
{
    /// <inheritdoc cref="AccessTokens.GetAsync"/>
    public Task<(string? Token, Attempt? Failure)> GetAsync(string? refused, CancellationToken timeout)
    {
        var client = new OAuthClient
        {
            TokenUrl = settings.Fhir.TokenUrl!,
            Id = settings.Fhir.ClientId!,
            Secret = settings.Fhir.ClientSecret!,
            Scope = settings.Fhir.Scope,
            Style = ClientCredentialStyle.AuthorizationHeader,
            Advice = "Check Fhir:TokenUrl, Fhir:ClientId, Fhir:ClientSecret and Fhir:Scope.",
        };
        return tokens.GetAsync(client, refused, timeout);
    }
}
