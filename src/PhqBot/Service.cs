using Microsoft.Extensions.FileProviders;
using PhqBot.Api;
using PhqBot.Channels.BotFramework;
using PhqBot.Channels.Sms;
using PhqBot.Channels.WebChat;
using PhqBot.Core.Dialog;
using PhqBot.Fhir;
using PhqBot.Importing;
using PhqBot.Operations;
using PhqBot.Screenings;
using PhqBot.Settings;
using PhqBot.Staff;
using PhqBot.Storage;

namespace PhqBot;

/// <summary>The service, put together. Commands build it too, and use its parts without starting it.</summary>
internal static class Service
{
    /// <summary>Checks the settings and data files, builds the service and brings its database up to date.</summary>
    /// <param name="adjust">For replacing a part, such as the clock.</param>
    public static async Task<WebApplication> BuildAsync(
        IConfigurationRoot configuration,
        Action<IServiceCollection>? adjust = null
    )
    {
        var settings = SettingsReader.Read(configuration);
        var builder = NewBuilder(configuration);
        var services = builder.Services;
        services.AddStorage(DataFolder.From(configuration), settings);
        services.AddDialog(settings);
        services.AddChannels(settings);
        services.AddOutbox();
        services.AddPatientsAndCheckIns();
        services.AddImporting();
        services.AddAlerts();
        services.AddStaffSignIn(settings);
        services.AddStaffPages();
        services.AddApi();
        services.AddFhir();
        services.AddOperations(configuration, settings);
        adjust?.Invoke(services);

        var app = builder.Build();
        app.UseGuards(settings);
        app.UseFaults();
        app.UseStaticFiles(
            new StaticFileOptions
            {
                FileProvider = new EmbeddedFileProvider(typeof(Service).Assembly, "wwwroot"),
                OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache",
            }
        );
        app.UseRouting();
        app.UseCors();
        app.UseRateLimiter();
        app.UseAuthentication();
        app.UseAuthorization();

        app.MapDirectLine();
        app.MapWidget();
        app.MapSms();
        BotFrameworkRoutes.Map(app);
        app.MapRazorPages();
        app.MapApi();
        app.MapFhir();
        app.MapGet("/healthz", (Health health) => health.CheckAsync()).ExcludeFromDescription();

        // Data files are checked before anything is written.
        app.Get<Screener>();
        await app.Get<Database>().MigrateAsync();
        await app.Get<Signer>().LoadAsync();
        await app.Get<InstrumentArchive>().StoreCurrentAsync();
        return app;
    }

    public static T Get<T>(this IHost app)
        where T : notnull => app.Services.GetRequiredService<T>();

    private static WebApplicationBuilder NewBuilder(IConfiguration configuration)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new()
            {
                ApplicationName = typeof(Service).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            }
        );
        builder.Configuration.AddConfiguration(configuration);
        builder
            .WebHost.UseKestrel(kestrel =>
            {
                kestrel.Configure(configuration.GetSection("Kestrel"));
                (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, Limits.BodyBytes);
            })
            .UseUrls(configuration["urls"] ?? configuration["ASPNETCORE_URLS"] ?? PublicAddress.Loopback);
        builder
            .Logging.AddConfiguration(configuration.GetSection("Logging"))
            .AddSimpleConsole(console =>
                (console.SingleLine, console.TimestampFormat, console.UseUtcTimestamp) = (
                    true,
                    "yyyy-MM-dd HH:mm:ss'Z' ",
                    true
                )
            );

        // Below these levels the libraries log URLs, headers and form values. What fails in the database is logged by whoever asked.
        builder
            .Logging.AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("System", LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.EntityFrameworkCore", LogLevel.Critical)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);
        return builder;
    }
}
