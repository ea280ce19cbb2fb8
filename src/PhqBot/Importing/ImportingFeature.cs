namespace PhqBot.Importing;

internal static class ImportingFeature
{
    public static void AddImporting(this IServiceCollection services)
    {
    }
}
