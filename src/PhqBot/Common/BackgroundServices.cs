namespace PhqBot.Common;

internal static class BackgroundServices
{
    /// <summary>Runs it for as long as the service does, and lets other parts ask for the same instance.</summary>
    public static void AddRunning<T>(this IServiceCollection services)
        where T : class, IHostedService =>
        services.AddSingleton<T>().AddHostedService(parts => parts.GetRequiredService<T>());
}
