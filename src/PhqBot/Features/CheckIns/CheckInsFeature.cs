namespace PhqBot.Features.CheckIns;

/// <summary>Invites and reminds patients when their program calls for it.</summary>
internal static class CheckInsFeature
{
    public static void AddCheckIns(this IServiceCollection services)
    {
        services.AddSingleton<ProgramEditor>();
        services.AddSingleton<Schedule>();
        services.AddSingleton<InvitationRules>();
        services.AddSingleton<InvitationMailer>();
        services.AddSingleton<EmailOptOut>();
        services.AddSingleton<CheckInInviter>();
        services.AddRunning<CheckInScheduler>();
    }
}
