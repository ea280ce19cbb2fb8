using Microsoft.AspNetCore.DataProtection;

namespace PhqBot.Data;

/// <summary>The keys that encrypt cookies and saved secrets. They are in the database, so that every server has them.</summary>
internal static class KeyRing
{
    public static IDataProtectionBuilder AddKeyRing(this IServiceCollection services) =>
        services.AddDataProtection().SetApplicationName("PhqBot").PersistKeysToDbContext<ClinicDb>();
}
