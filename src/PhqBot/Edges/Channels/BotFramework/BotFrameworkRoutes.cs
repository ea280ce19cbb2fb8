using Microsoft.Bot.Builder;
using Microsoft.Bot.Builder.Integration.AspNet.Core;
using Microsoft.Bot.Connector.Authentication;
using PhqBot.Common.Settings;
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
            ForSdk(parts),
            parts.GetRequiredService<IHttpClientFactory>().CreateClient()
        ));
        services.AddSingleton<BotFrameworkAuthentication>(parts => new ConfigurationBotFrameworkAuthentication(
            ForSdk(parts),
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

    /// <summary>The app's settings as they were checked. The SDK throws on a type with no app, and on a password that it has no use for.</summary>
    private static IConfigurationRoot ForSdk(IServiceProvider parts)
    {
        var app = parts.GetRequiredService<AppSettings>().MicrosoftApp;
        var isManaged = "UserAssignedMSI".Equals(app.Type, StringComparison.OrdinalIgnoreCase);
        Dictionary<string, string?> checkedValues = new()
        {
            ["MicrosoftAppId"] = app.Id,
            ["MicrosoftAppType"] = app.Id is null ? null : app.Type,
            ["MicrosoftAppPassword"] = isManaged ? null : app.Password,
            ["MicrosoftAppTenantId"] = app.TenantId,
        };
        return new ConfigurationBuilder()
            .AddConfiguration(parts.GetRequiredService<IConfiguration>())
            .AddInMemoryCollection(checkedValues)
            .Build();
    }
}
