using PhqBot.Exporting;

namespace PhqBot.Importing;

internal static class ImportingFeature
{
    public static void AddImporting(this IServiceCollection services) =>
        services.AddSingleton<RosterImport>().AddSingleton<ScoreImport>().AddSingleton<ScreeningExport>();
}
