namespace PhqBot.Features.Backups;

/// <summary>The daily backup. The commands that back up and restore use this folder without the service.</summary>
internal static class BackupsFeature
{
    public static void AddBackups(this IServiceCollection services) => services.AddRunning<BackupScheduler>();
}
