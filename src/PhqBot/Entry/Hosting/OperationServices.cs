using OpenTelemetry;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using PhqBot.Common.Settings;

namespace PhqBot.Entry.Hosting;

/// <summary>What keeps the service healthy, and shows whether it is.</summary>
internal static class OperationServices
{
    public static void AddOperations(
        this IServiceCollection services,
        IConfiguration configuration,
        AppSettings settings
    )
    {
        services.AddRateLimiter(options => RequestLimits.Configure(options, settings));
        services.AddSingleton<ProblemResponse>(FaultHandler.Problem);
        services.AddSingleton<Health>();
        services.AddRunning<StatusMonitor>();
        services.AddRunning<Housekeeper>();
        services.AddRunning<Heartbeat>();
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
}
