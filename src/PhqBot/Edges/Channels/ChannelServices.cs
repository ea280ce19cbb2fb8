using PhqBot.Common.Settings;
using PhqBot.Edges.Channels.BotFramework;
using PhqBot.Edges.Channels.Sms;
using PhqBot.Edges.Channels.WebChat;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Channels;

/// <summary>The ways in which a patient reaches the bot.</summary>
internal static class ChannelServices
{
    public static void AddChannels(this IServiceCollection services, AppSettings settings)
    {
        AddWebChat(services, settings);
        AddSms(services);
        services.AddBotFramework();
    }

    public static void MapChannels(this WebApplication app)
    {
        app.MapDirectLine();
        app.MapWidget();
        app.MapSms();
        app.MapBotFramework();
    }

    private static void AddWebChat(IServiceCollection services, AppSettings settings)
    {
        services.AddSingleton<WebChatEndpoint>();
        services.AddSingleton<ChatTokens>();
        services.AddSingleton<ChatTranscript>();
        services.AddSingleton<ChatStream>();
        services.AddRunning<ChatWatcher>();
        var origins = new Derived<string[]>(settings, () => settings.WebChat.Origins());
        services.AddCors(cors =>
            cors.AddPolicy(DirectLineRoutes.CorsPolicy, policy =>
                policy
                    .SetIsOriginAllowed(origin => origins.Value.Contains(origin))
                    .AllowAnyHeader()
                    .WithMethods("GET", "POST")
            )
        );
    }

    private static void AddSms(IServiceCollection services)
    {
        services.AddSingleton<InboundTexts>();

        services.AddSingleton<TwilioApi>();
        services.AddSingleton<TwilioLog>();
        services.AddSingleton<TwilioCheck>();
        services.AddSingleton<TwilioCarrier>();
        services.AddCarrier<SmsCarrier>();
        services.AddCarrier<CallCarrier>();
    }
}
