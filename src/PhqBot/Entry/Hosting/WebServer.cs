using System.Net.Sockets;
using PhqBot.Common.Settings;

namespace PhqBot.Entry.Hosting;

/// <summary>Where the service listens, and what it logs.</summary>
internal static class WebServer
{
    public static WebApplicationBuilder NewBuilder(IConfiguration configuration)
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
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = RequestLimits.BodyBytes;
            })
            .UseUrls(configuration["urls"] ?? configuration["ASPNETCORE_URLS"] ?? PublicAddress.Loopback);
        builder
            .Logging.AddConfiguration(configuration.GetSection("Logging"))
            .AddSimpleConsole(console =>
            {
                console.SingleLine = true;
                console.TimestampFormat = "yyyy-MM-dd HH:mm:ss'Z' ";
                console.UseUtcTimestamp = true;
            });

        // Below these levels the libraries log URLs, headers and form values. What fails in the database is logged by whoever asked.
        builder
            .Logging.AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("System", LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.EntityFrameworkCore", LogLevel.Critical)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);
        return builder;
    }

    /// <exception cref="UserException">A setting that .NET reads for itself is wrong.</exception>
    public static WebApplication Build(WebApplicationBuilder builder)
    {
        try
        {
            return builder.Build();
        }
        catch (Exception fault)
        {
            throw CannotStart(fault);
        }
    }

    /// <exception cref="UserException">The address is taken, or a setting that .NET reads for itself is wrong.</exception>
    public static async Task StartAsync(WebApplication app)
    {
        try
        {
            await app.StartAsync();
        }
        catch (Exception fault) when (fault is IOException or FormatException or SocketException)
        {
            throw new UserException($"PhqBot cannot listen: {fault.Message} Choose another address with --urls.");
        }
        catch (Exception fault) when (fault is not UserException)
        {
            throw CannotStart(fault);
        }
    }

    // .NET has no one kind of exception for these.
    private static UserException CannotStart(Exception fault) =>
        new(
            $"PhqBot cannot start: {fault.Message.ReplaceLineEndings(" ")} Look at the Urls, Kestrel, Logging and OTEL_ settings."
        );
}
