using System.Net;
using System.Text.Json;
using Microsoft.Bot.Builder.Integration.AspNet.Core;
using Microsoft.Bot.Connector.Authentication;
using Microsoft.Bot.Schema;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Channels.BotFramework;

/// <summary>All that the Bot Framework SDK does here: it checks inbound tokens, and sends with the bot's own.</summary>
internal sealed partial class Connector : ICarrier
{
    private readonly AppSettings _settings;
    private readonly ConfigurationServiceClientCredentialFactory _credentials;
    private readonly ConfigurationBotFrameworkAuthentication _authentication;
    private readonly CloudAdapter _adapter;
    private readonly ILogger _log;

    public Connector(
        IConfiguration configuration,
        AppSettings settings,
        IHttpClientFactory http,
        ILogger<Connector> log
    )
    {
        (_settings, _log, _credentials) = (settings, log, new(configuration, http.CreateClient()));
        _authentication = new(configuration, _credentials, httpClientFactory: http);
        _adapter = new(_authentication);
    }

    public Carrier Kind => Carrier.BotFramework;

    /// <summary>With no app id the SDK lets everyone in, so that case is decided here and never reaches it.</summary>
    public async Task<bool> IsAuthenticAsync(HttpContext context, InboundActivity activity)
    {
        var app = _settings.MicrosoftApp;
        if (app.Id is null)
        {
            var isProxied = context.Request.Headers.Keys.Any(name =>
                name.StartsWith("X-Forwarded-", StringComparison.OrdinalIgnoreCase)
                || name is "Forwarded" or "X-Original-For" or "X-Real-IP"
            );
            return _settings.BotFramework.AllowUnauthenticated
                && !isProxied
                && context.Connection.RemoteIpAddress is { } caller
                && IPAddress.IsLoopback(caller)
                && new Uri(activity.ServiceUrl!).IsLoopback;
        }

        try
        {
            await _authentication.AuthenticateRequestAsync(
                new Activity { ChannelId = activity.ChannelId, ServiceUrl = activity.ServiceUrl },
                context.Request.Headers.Authorization.ToString(),
                context.RequestAborted
            );
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            LogRefused(fault.GetBaseException().GetType().Name);
            return false;
        }

        return app.TenantId is null
            || activity.Channel != Channel.Teams
            || app.TenantId.Equals(activity.TenantId, StringComparison.OrdinalIgnoreCase);
    }

    public async Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout)
    {
        var chat = JsonSerializer.Deserialize<ChatReference>(envelope.Address, WireFormat.CompactJson)!;
        var reference = new ConversationReference
        {
            ChannelId = chat.ChannelId,
            ServiceUrl = chat.ServiceUrl,
            Conversation = new(
                id: chat.Conversation.Id,
                conversationType: chat.Conversation.ConversationType,
                tenantId: chat.Conversation.TenantId
            ),
            Bot = new(chat.Bot?.Id ?? "bot"),
            User = new(chat.User?.Id ?? "user"),
        };
        try
        {
            var activity = Newtonsoft.Json.JsonConvert.DeserializeObject<Activity>(
                _settings.BotFramework.AllowUnauthenticated ? Cards.ForEmulator(envelope.Body) : envelope.Body
            )!;
            await _adapter.ContinueConversationAsync(
                _settings.MicrosoftApp.Id ?? "",
                reference,
                (turn, token) => turn.SendActivityAsync(activity, token),
                timeout
            );
            return Attempt.Sent;
        }
        catch (ErrorResponseException refusal)
        {
            var wait =
                refusal.Response.Headers.TryGetValue("Retry-After", out var values)
                && int.TryParse(values.FirstOrDefault(), out var seconds)
                    ? TimeSpan.FromSeconds(seconds)
                    : (TimeSpan?)null;
            return refusal.Response.StatusCode switch
            {
                HttpStatusCode.Forbidden or HttpStatusCode.NotFound => new(
                    "They have blocked or removed the app in Teams, or an administrator has turned it off."
                )
                {
                    IsFinal = true,
                },
                var status => new($"Teams answered HTTP {(int)status}.")
                {
                    IsFinal = status is HttpStatusCode.BadRequest or HttpStatusCode.RequestEntityTooLarge,
                    RetryAfter = wait,
                },
            };
        }
    }

    /// <summary>Proves the app's id and password by asking Microsoft for a token.</summary>
    public async Task CheckAsync(CancellationToken timeout)
    {
        var credentials = await _credentials.CreateCredentialsAsync(
            _settings.MicrosoftApp.Id,
            AuthenticationConstants.ToChannelFromBotOAuthScope,
            AuthenticationConstants.ToChannelFromBotLoginUrlTemplate,
            validateAuthority: true,
            timeout
        );
        await ((AppCredentials)credentials).GetTokenAsync().WaitAsync(timeout);
    }

    [LoggerMessage(LogLevel.Information, "A Bot Framework token was refused ({Cause}).")]
    private partial void LogRefused(string cause);
}
