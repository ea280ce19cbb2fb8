using Microsoft.Bot.Builder;
using Microsoft.Bot.Builder.Integration.AspNet.Core;
using Microsoft.Bot.Connector.Authentication;
using PhqBot.Features.Alerts;
using PhqBot.Features.Conversations;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Channels.BotFramework;

/// <summary>
/// Teams and the other Bot Framework channels. Microsoft has archived the SDK, so only this folder names its types.
/// </summary>
internal static class BotFrameworkRoutes
{
    public static void AddBotFramework(this IServiceCollection services)
    {
        services.AddSingleton<ServiceClientCredentialsFactory>(parts => new ConfigurationServiceClientCredentialFactory(
            parts.GetRequiredService<IConfiguration>(),
            parts.GetRequiredService<IHttpClientFactory>().CreateClient()
        ));
        services.AddSingleton<BotFrameworkAuthentication>(parts => new ConfigurationBotFrameworkAuthentication(
            parts.GetRequiredService<IConfiguration>(),
            parts.GetRequiredService<ServiceClientCredentialsFactory>(),
            httpClientFactory: parts.GetRequiredService<IHttpClientFactory>()
        ));
        services.AddSingleton<GuardedAdapter>();
        services.AddSingleton<BotAdapter>(parts => parts.GetRequiredService<GuardedAdapter>());
        services.AddSingleton<IBot, ScreeningBot>();
        services.AddSingleton<TeamsLinking>();
        services.AddSingleton<IReplyCards, CardFormat>();
        services.AddSingleton<INoticeCards, CardFormat>();
        services.AddCarrier<Connector>();
    }

    public static void MapBotFramework(this IEndpointRouteBuilder routes) =>
        routes
            .MapPost("/api/messages", (HttpContext context, GuardedAdapter adapter, IBot bot) =>
                adapter.ReceiveAsync(context, bot)
            )
            .ExcludeFromDescription();
}
