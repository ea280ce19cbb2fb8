namespace PhqBot.Features.Setup;

/// <summary>Settings that are changed in the browser, and take effect on every server without a restart.</summary>
internal static class SetupFeature
{
    public static void AddSetup(this IServiceCollection services, IConfigurationRoot configuration)
    {
        services.AddSingleton(configuration);
        services.AddSingleton<SettingsEditor>();
        services.AddSingleton<ZoneMender>();
        services.AddSingleton<OnCallEnlister>();
        services.AddRunning<SettingsWatcher>();
    }
}
