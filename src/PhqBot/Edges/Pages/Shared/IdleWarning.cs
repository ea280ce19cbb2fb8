using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using PhqBot.Common.Settings;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>Decided on the server, since work in another tab keeps this one signed in too.</summary>
internal static class IdleWarning
{
    private const double MinutesAhead = 2;

    public static async Task<bool> IsDueAsync(HttpContext context, AppSettings settings, DateTimeOffset now)
    {
        // Any other request is itself a sign of life, and starts the time again.
        if (!context.Request.Headers.ContainsKey(StaffAuthentication.BackgroundHeader))
        {
            return false;
        }

        var session = await context.AuthenticateAsync(IdentityConstants.ApplicationScheme);
        var ahead = TimeSpan.FromMinutes(Math.Min(MinutesAhead, settings.Staff.IdleMinutes / 2.0));
        return session.Properties?.ExpiresUtc - now <= ahead;
    }
}
