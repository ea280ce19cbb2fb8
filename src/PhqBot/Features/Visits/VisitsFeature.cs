namespace PhqBot.Features.Visits;

/// <summary>Knows when patients are coming, and has them screened before they do.</summary>
internal static class VisitsFeature
{
    public static void AddVisits(this IServiceCollection services)
    {
        services.AddSingleton<VisitScreenings>();
        services.AddSingleton<VisitInviter>();
        services.AddSingleton<AppointmentBook>();
        services.AddSingleton<DayList>();
        services.AddRunning<VisitScheduler>();
    }
}
