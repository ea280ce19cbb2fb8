using PhqBot.Data.Entities;
using PhqBot.Faults.Rig;

namespace PhqBot.Faults.Checks;

/// <summary>Every unacknowledged alert always has a next attempt, to someone who can be reached.</summary>
internal static class NextAttempts
{
    /// <summary>
    /// An open alert is stranded if no later step is set, or if it has gone quiet, with nothing due or in Twilio's hands,
    /// before a text of it has arrived at a working phone.
    /// </summary>
    /// <param name="hasArrived">By the stand-in's own account.</param>
    public static async Task<List<Guid>> StrandedAsync(Clinic clinic, Func<Guid, bool> hasArrived)
    {
        var began = DateTime.UtcNow;

        // One statement, so that no transaction falls between its parts.
        var open = await clinic.Database.ReadAsync(db =>
            db.Alerts.Where(alert => alert.Status == AlertStatus.Open)
                .Select(alert => new
                {
                    alert.Id,
                    HasLaterStep = alert.NotifyAt != null,
                    IsBusy = alert.Step == 0
                        || alert.RecheckAt != null
                        || db.Outbox.Any(item => item.AlertId == alert.Id && item.Carrier == Carrier.Sms),
                })
                .ToListAsync()
        );
        var isReportOwed = clinic.Networks.Texts.Any(text => text.LostWith is not null && !(text.ReportedAt < began));
        return
        [
            .. open.Where(alert => !alert.HasLaterStep || !(alert.IsBusy || isReportOwed || hasArrived(alert.Id)))
                .Select(alert => alert.Id),
        ];
    }
}
