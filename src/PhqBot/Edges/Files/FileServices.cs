namespace PhqBot.Edges.Files;

internal static class FileServices
{
    public static void AddFiles(this IServiceCollection services) =>
        services
            .AddSingleton<RosterImport>()
            .AddSingleton<ScoreImport>()
            .AddSingleton<ScheduleImport>()
            .AddSingleton<ScreeningExport>();
}
