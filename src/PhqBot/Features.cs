using Microsoft.AspNetCore.Mvc;
using OpenTelemetry;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using PhqBot.Alerts;
using PhqBot.Channels.BotFramework;
using PhqBot.Channels.Sms;
using PhqBot.Channels.WebChat;
using PhqBot.CheckIns;
using PhqBot.Conversations;
using PhqBot.Core.Content;
using PhqBot.Operations;
using PhqBot.Outbox;
using PhqBot.Patients;
using PhqBot.Privacy;
using PhqBot.Screenings;
using PhqBot.Settings;
using PhqBot.Staff;
using PhqBot.Storage;

namespace PhqBot;

/// <summary>The parts of each feature.</summary>
internal static class Features
{
    public static void AddStorage(this IServiceCollection services, DataFolder folder, AppSettings settings)
    {
        services
            .AddSingleton(folder)
            .AddSingleton(settings)
            .AddSingleton(TimeProvider.System)
            .AddSingleton(folder.LoadCatalog());
        services
            .AddSingleton(_ => new Database(folder, settings.Postgres))
            .AddScoped(parts => parts.GetRequiredService<Database>().Open());
        services
            .AddSingleton<Signer>()
            .AddSingleton<PublicAddress>()
            .AddSingleton<InstrumentArchive>()
            .AddMemoryCache();
    }

    public static void AddDialog(this IServiceCollection services, AppSettings settings)
    {
        services.AddSingleton(parts =>
            Screeners.For(parts.GetRequiredService<Catalog>(), settings, parts.GetRequiredService<InstrumentArchive>())
        );
        services
            .AddSingleton<Turns>()
            .AddSingleton<TurnBatch>()
            .AddSingleton<Speaking>()
            .AddSingleton<ChatLinks>()
            .AddSingleton<StaffChat>()
            .AddSingleton<StorageOutage>();
        services
            .AddSingleton<MissedFiles>()
            .AddSingleton<Scorekeeping>()
            .AddSingleton<Publishing>()
            .AddRunning<TurnQueue>();
    }

    public static void AddChannels(this IServiceCollection services, AppSettings settings)
    {
        services.AddSingleton<WebChat>().AddSingleton<ChatTokens>();
        services.AddCors(cors =>
            cors.AddPolicy(DirectLineRoutes.CorsPolicy, policy =>
                policy.WithOrigins(Guards.Origins(settings)).AllowAnyHeader().WithMethods("GET", "POST")
            )
        );
        services.AddSingleton<InboundTexts>();
        _ = settings.Twilio.IsSet ? services.AddCarrier<TwilioCarrier>() : services.AddCarrier<SimulatedCarrier>();
        services.AddSingleton<BotFrameworkRoutes>().AddSingleton<TeamsLinking>().AddCarrier<Connector>();
    }

    public static void AddOutbox(this IServiceCollection services)
    {
        // No redirects: a POST would become a GET, and a sign-in page's 200 would pass for a delivery.
        services
            .AddHttpClient()
            .ConfigureHttpClientDefaults(http =>
                http.RemoveAllLoggers()
                    .ConfigurePrimaryHttpMessageHandler(() =>
                        new SocketsHttpHandler
                        {
                            AllowAutoRedirect = false,
                            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
                        }
                    )
            );
        services.AddCarrier<MailCarrier>().AddCarrier<WebhookCarrier>();
        services.AddSingleton<Carriers>().AddSingleton<Claiming>().AddSingleton<Settling>().AddRunning<Dispatcher>();
    }

    public static void AddPatientsAndCheckIns(this IServiceCollection services)
    {
        services.AddSingleton<Enrolment>().AddSingleton<Erasure>().AddSingleton<Programs>();
        services.AddSingleton<Daytime>().AddSingleton<Schedule>().AddSingleton<Inviting>().AddRunning<Scheduler>();
    }

    public static void AddAlerts(this IServiceCollection services) =>
        services
            .AddSingleton<OnCall>()
            .AddSingleton<Summaries>()
            .AddSingleton<Responding>()
            .AddSingleton<Siren>()
            .AddSingleton<Digest>()
            .AddRunning<Escalator>();

    public static void AddStaffPages(this IServiceCollection services)
    {
        services.AddScoped<Accounts>();
        services.AddAntiforgery(options =>
            (options.Cookie.Name, options.Cookie.SecurePolicy) = ("phqbot-form", CookieSecurePolicy.SameAsRequest)
        );
        services.Configure<CookieTempDataProviderOptions>(options =>
            (options.Cookie.Name, options.Cookie.SecurePolicy) = ("phqbot-flash", CookieSecurePolicy.SameAsRequest)
        );
        services
            .AddRazorPages(pages =>
                pages
                    .Conventions.AddPageRoute("/Chat", "c")
                    .AddPageRoute("/Clinic/Alerts", "clinic/alerts")
                    .AddPageRoute("/Clinic/Patients/Edit", "clinic/patients/new")
                    .AuthorizeFolder("/Clinic", StaffAuthentication.StaffPolicy)
                    .AuthorizeFolder("/Clinic/Admin", StaffAuthentication.AdminPolicy)
            )
            .AddMvcOptions(mvc => mvc.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = true);
    }

    public static void AddOperations(
        this IServiceCollection services,
        IConfiguration configuration,
        AppSettings settings
    )
    {
        services.AddSingleton<Limits>().AddRateLimiter(options => Limits.Configure(options, settings));
        services
            .AddSingleton<Health>()
            .AddSingleton<Telemetry>()
            .AddSingleton<Retention>()
            .AddRunning<Watch>()
            .AddRunning<Housekeeping>();
        if (configuration["OTEL_EXPORTER_OTLP_ENDPOINT"] is { Length: > 0 })
        {
            services
                .AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("phqbot"))
                .WithMetrics(metrics => metrics.AddMeter(Telemetry.Name, "System.Runtime"))
                .WithTracing(tracing => tracing.AddSource(Telemetry.Name).SetSampler(new AlwaysOnSampler()))
                .UseOtlpExporter();
        }
    }

    public static IServiceCollection AddCarrier<T>(this IServiceCollection services)
        where T : class, ICarrier =>
        services.AddSingleton<T>().AddSingleton<ICarrier>(parts => parts.GetRequiredService<T>());

    private static IServiceCollection AddRunning<T>(this IServiceCollection services)
        where T : class, IHostedService =>
        services.AddSingleton<T>().AddHostedService(parts => parts.GetRequiredService<T>());
}
