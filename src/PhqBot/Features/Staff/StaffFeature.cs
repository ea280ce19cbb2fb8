using PhqBot.Common.Settings;

namespace PhqBot.Features.Staff;

/// <summary>Staff accounts, and signing in.</summary>
internal static class StaffFeature
{
    public static void AddStaff(this IServiceCollection services, AppSettings settings)
    {
        services.AddScoped<StaffAccounts>();
        services.AddScoped<SingleSignOn>();
        services.AddScoped<Passkeys>();
        services.AddStaffSignIn(settings);
    }
}
