namespace PhqBot.Features.Patients;

/// <summary>Enrols patients, and erases what is no longer to be kept.</summary>
internal static class PatientsFeature
{
    public static void AddPatients(this IServiceCollection services)
    {
        services.AddSingleton<Enrolment>();
        services.AddSingleton<PatientEraser>();
        services.AddSingleton<RetentionSweeper>();
    }
}
