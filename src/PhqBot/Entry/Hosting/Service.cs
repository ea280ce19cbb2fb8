using Microsoft.Extensions.FileProviders;
using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Edges.Api;
using PhqBot.Edges.Channels;
using PhqBot.Edges.Checks;
using PhqBot.Edges.Fhir;
using PhqBot.Edges.Files;
using PhqBot.Edges.Pages;
using PhqBot.Features.Alerts;
using PhqBot.Features.Backups;
using PhqBot.Features.CheckIns;
using PhqBot.Features.Conversations;
using PhqBot.Features.Outbox;
using PhqBot.Features.Patients;
using PhqBot.Features.Screenings;
using PhqBot.Features.Setup;
using PhqBot.Features.Staff;
using PhqBot.Features.Visits;

namespace PhqBot.Entry.Hosting;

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
        var app = await ComposeAsync(configuration, adjust);
        app.UseGuards(app.Get<AppSettings>());
        app.UseFaults();
        app.UseStaticFiles(EmbeddedFiles());
        app.UseWebSockets();
        app.UseRouting();
        app.UseCors();
        app.UseRateLimiter();
        app.UseAuthentication();
        app.UseAuthorization();
        app.UseStaffInAudit();

        app.MapChannels();
        app.MapRazorPages();
        app.MapApi();
        app.MapFhir();
        app.MapGet("/healthz", (Health health) => health.CheckAsync()).ExcludeFromDescription();
        app.MapGet("/healthz/texts", (Health health) => health.CheckTextsAsync()).ExcludeFromDescription();

        // Data files are checked before anything is written.
        app.Get<Screener>();
        app.Get<VisitScreenings>();
        await app.Get<Database>().MigrateAsync();
        await app.Get<Signer>().LoadAsync();
        await app.Get<SettingsWatcher>().RefreshAsync();
        await app.Get<InstrumentArchive>().StoreCurrentAsync();
        return app;
    }

    /// <summary>The parts alone. The database is neither created nor changed.</summary>
    public static async Task<WebApplication> ComposeAsync(
        IConfigurationRoot configuration,
        Action<IServiceCollection>? adjust
    )
    {
        var settings = await SettingsStore.InForceAsync(configuration);
        var builder = WebServer.NewBuilder(configuration);
        var services = builder.Services;
        var folder = DataFolder.From(configuration);
        services.AddCommon(folder, settings);
        services.AddData(folder, settings);

        services.AddOutbox();
        services.AddAlerts();
        services.AddScreenings();
        services.AddConversations(settings);
        services.AddCheckIns();
        services.AddVisits();
        services.AddPatients();
        services.AddStaff(settings);
        services.AddSetup(configuration);
        services.AddBackups();

        services.AddChannels(settings);
        services.AddFiles();
        services.AddApi();
        services.AddFhir();
        services.AddChecks();
        services.AddPages();

        services.AddOperations(configuration, settings);
        adjust?.Invoke(services);

        return WebServer.Build(builder);
    }

    public static T Get<T>(this IHost app)
        where T : notnull => app.Services.GetRequiredService<T>();

    private static StaticFileOptions EmbeddedFiles() =>
        new()
        {
            FileProvider = new EmbeddedFileProvider(typeof(Service).Assembly, "wwwroot"),
            OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache",
        };
}
