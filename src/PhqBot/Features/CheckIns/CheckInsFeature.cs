namespace PhqBot.Features.CheckIns;

/// <summary>Invites and reminds patients when their program calls for it.</summary>
internal static class CheckInsFeature
{
    public static void AddCheckIns(this IServiceCollection services)
    {
        services.AddSingleton<ProgramEditor>();
        services.AddSingleton<Schedule>();
        services.AddSingleton<CheckInInviter>();
        services.AddRunning<CheckInScheduler>();
    }
}
