using System.Net;
using Microsoft.Bot.Builder;
using Microsoft.Bot.Connector.Authentication;
using Microsoft.Bot.Schema;
using Newtonsoft.Json;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Channels.BotFramework;

/// <summary>Sends to a Bot Framework chat, with the bot's own token.</summary>
internal sealed class Connector(BotAdapter adapter, ServiceClientCredentialsFactory credentials, AppSettings settings)
    : ICarrier
{
    public Carrier Kind => Carrier.BotFramework;

    public async Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout)
    {
        var json = settings.BotFramework.AllowUnauthenticated ? Cards.ForEmulator(envelope.Body) : envelope.Body;
        var activity = JsonConvert.DeserializeObject<Activity>(json)!;
        try
        {
            await adapter.ContinueConversationAsync(
                settings.MicrosoftApp.Id ?? "",
                ChatReference.Parse(envelope.Address).ToConversationReference(),
                (turn, token) => turn.SendActivityAsync(activity, token),
                timeout
            );
            return Attempt.Sent;
        }
        catch (ErrorResponseException refusal)
        {
            return AttemptOf(refusal);
        }
    }

    /// <summary>Proves the app's id and password by asking Microsoft for a token.</summary>
    public async Task CheckAsync(CancellationToken timeout)
    {
        var app = await credentials.CreateCredentialsAsync(
            settings.MicrosoftApp.Id,
            AuthenticationConstants.ToChannelFromBotOAuthScope,
            AuthenticationConstants.ToChannelFromBotLoginUrlTemplate,
            validateAuthority: true,
            timeout
        );
        await ((AppCredentials)app).GetTokenAsync().WaitAsync(timeout);
    }

    private static Attempt AttemptOf(ErrorResponseException refusal)
    {
        var status = refusal.Response.StatusCode;
        if (status is HttpStatusCode.Forbidden or HttpStatusCode.NotFound)
        {
            return new("They have blocked or removed the app in Teams, or an administrator has turned it off.")
            {
                IsFinal = true,
            };
        }

        refusal.Response.Headers.TryGetValue("Retry-After", out var waits);
        return new($"Teams answered HTTP {(int)status}.")
        {
            IsFinal = status is HttpStatusCode.BadRequest or HttpStatusCode.RequestEntityTooLarge,
            RetryAfter = int.TryParse(waits?.FirstOrDefault(), out var seconds) ? TimeSpan.FromSeconds(seconds) : null,
        };
    }
}
