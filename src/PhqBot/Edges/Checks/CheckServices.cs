namespace PhqBot.Edges.Checks;

/// <summary>The checks behind <c>phqbot check</c> and the checklist.</summary>
internal static class CheckServices
{
    public static void AddChecks(this IServiceCollection services)
    {
        services.AddSingleton<Checkup>();
        services.AddSingleton<DatabaseCheck>();
        services.AddSingleton<ClinicChecks>();
        services.AddSingleton<ConnectionChecks>();
        services.AddSingleton<SignInChecks>();
        services.AddSingleton<AccessCheck>();
        services.AddSingleton<Trials>();
    }
}
