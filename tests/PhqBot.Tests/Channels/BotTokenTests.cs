using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.Bot.Connector.Authentication;

namespace PhqBot.Tests.Channels;

public class BotTokenTests
{
    private const string Issuer = "https://api.botframework.com";
    private const string AppId = "11111111-1111-1111-1111-111111111111";
    private const string Tenant = "22222222-2222-2222-2222-222222222222";

    [Fact]
    public async Task Only_a_current_token_for_this_app_service_and_tenant_is_accepted()
    {
        var key = new SigningKey();

        // The SDK fetches keys with a client of its own, but keeps one fetcher per address for the whole process. This makes ours that one.
        _ = new JwtTokenExtractor(
            new HttpClient(new KeyServer(key)),
            new(),
            AuthenticationConstants.ToBotFromChannelOpenIdMetadataUrl,
            AuthenticationConstants.AllowedSigningAlgorithms
        );
        await using var clinic = await TestClinic.StartAsync(
            ("BotFramework:AllowUnauthenticated", null),
            ("MicrosoftAppId", AppId),
            ("MicrosoftAppPassword", "secret"),
            ("MicrosoftAppType", "SingleTenant"),
            ("MicrosoftAppTenantId", Tenant)
        );
        Dictionary<string, object> claims = new() { ["serviceurl"] = clinic.Outside.Url };

        (string Case, string? Token, string Tenant, HttpStatusCode Status)[] cases =
        [
            ("none", null, Tenant, HttpStatusCode.Unauthorized),
            ("forged", new SigningKey().Token(Issuer, AppId, claims), Tenant, HttpStatusCode.Unauthorized),
            ("expired", key.Token(Issuer, AppId, claims, minutesLeft: -10), Tenant, HttpStatusCode.Unauthorized),
            ("another app", key.Token(Issuer, Tenant, claims), Tenant, HttpStatusCode.Unauthorized),
            ("another issuer", key.Token("https://issuer.invalid", AppId, claims), Tenant, HttpStatusCode.Unauthorized),
            (
                "another service",
                key.Token(Issuer, AppId, new() { ["serviceurl"] = "https://connector.invalid" }),
                Tenant,
                HttpStatusCode.Unauthorized
            ),
            ("another tenant", key.Token(Issuer, AppId, claims), AppId, HttpStatusCode.Unauthorized),
            ("right", key.Token(Issuer, AppId, claims), Tenant, HttpStatusCode.OK),
        ];
        foreach (var (name, token, tenant, status) in cases)
        {
            var activity = new TeamsUser(clinic).Activity("hi");
            (activity["deliveryMode"], activity["channelData"]) = (
                "expectReplies",
                new JsonObject { ["tenant"] = new JsonObject { ["id"] = tenant } }
            );
            using var request = new HttpRequestMessage(HttpMethod.Post, "/api/messages")
            {
                Content = JsonContent.Create(activity),
                Headers = { Authorization = token is null ? null : new("Bearer", token) },
            };

            Assert.True(
                (await clinic.Http.SendAsync(request)).StatusCode == status,
                $"{name}: {string.Join('\n', clinic.Log)}"
            );
        }

        Assert.DoesNotContain(clinic.Log, line => line.Contains("SocketException", StringComparison.Ordinal));
        Assert.Equal(1, await clinic.ReadAsync(db => db.Conversations.CountAsync()));
    }

    /// <summary>Answers in Microsoft's place, in memory, so that nothing leaves the machine.</summary>
    private sealed class KeyServer(SigningKey key) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        ) =>
            Task.FromResult(
                new HttpResponseMessage
                {
                    Content = JsonContent.Create(
                        request.RequestUri!.AbsolutePath == "/keys"
                            ? key.PublicSet
                            : new { issuer = Issuer, jwks_uri = "https://keys.invalid/keys" }
                    ),
                }
            );
    }
}
