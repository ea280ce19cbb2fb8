using PhqBot.Common.Settings;

namespace PhqBot.Data;

/// <summary>Registers the database.</summary>
internal static class DataServices
{
    public static void AddData(this IServiceCollection services, DataFolder folder, AppSettings settings)
    {
        services.AddSingleton(_ => new Database(folder, settings.Postgres));
        services.AddScoped(parts => parts.GetRequiredService<Database>().Open());
        services.AddSingleton<Signer>();
        services.AddSingleton<SettingsStore>();
        services.AddSingleton<InstrumentArchive>();
    }
}
