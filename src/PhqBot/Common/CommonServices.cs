using PhqBot.Common.Settings;

namespace PhqBot.Common;

/// <summary>Registers the settings, the clock and what every layer shares.</summary>
internal static class CommonServices
{
    public static void AddCommon(this IServiceCollection services, DataFolder folder, AppSettings settings)
    {
        services.AddSingleton(folder);
        services.AddSingleton(settings);
        services.AddSingleton(TimeProvider.System);
        services.AddSingleton(folder.LoadCatalog());
        services.AddSingleton<PublicAddress>();
        services.AddSingleton<Daytime>();
        services.AddSingleton<Telemetry>();
        services.AddSingleton<RequestLimits>();
        services.AddMemoryCache();
    }
}
