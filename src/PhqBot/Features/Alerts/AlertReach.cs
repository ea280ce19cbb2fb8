using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Whether alerts are getting through to anyone.</summary>
internal static class AlertReach
{
    // Well past the longest that a notice gathers or a lease lasts.
    private static readonly TimeSpan Grace = TimeSpan.FromMinutes(2);

    /// <returns>Null if they are.</returns>
    public static async Task<string?> ProblemAsync(ClinicDb db, OnCallRota onCall, DateTimeOffset now)
    {
        var destinations = (await onCall.RotaAsync(db)).SelectMany(onCall.DestinationsOf).Concat(onCall.ClinicWide);
        var failing = await db.FailingDestinations.Select(destination => destination.Label).ToListAsync();
        if (destinations.All(destination => failing.Contains(destination.Label)))
        {
            return "Nobody on call can be told.";
        }

        var longAgo = now - Grace;
        if (
            await db.Alerts.AnyAsync(alert => alert.NotifyAt < longAgo)
            || await db.Outbox.AnyAsync(item => item.AlertId != null && item.DueAt < longAgo && item.Attempts == 0)
        )
        {
            return "Notices are not going out.";
        }

        var notices = db.AlertNotices.Where(notice => notice.Step != null);
        var reachedNobody = await db.Alerts.AnyAsync(alert =>
            alert.Status == AlertStatus.Open
            && notices.Any(notice => notice.AlertId == alert.Id)
            && !notices.Any(notice => notice.AlertId == alert.Id && !notice.HasFailed)
        );
        return reachedNobody ? "An alert has reached nobody." : null;
    }
}
