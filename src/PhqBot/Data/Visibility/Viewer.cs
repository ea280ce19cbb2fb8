using PhqBot.Data.Entities;

namespace PhqBot.Data.Visibility;

/// <summary>A staff member who may not read everything.</summary>
/// <param name="OtherPatients">Those whom a clinician may see for now, besides their own.</param>
internal sealed record Viewer(Guid StaffId, bool IsFrontDesk, Guid[] OtherPatients)
{
    // Long enough to copy the note into the chart.
    private static readonly TimeSpan AfterClosing = TimeSpan.FromDays(1);

    public static Viewer FrontDesk(StaffMember member) => new(member.Id, IsFrontDesk: true, []);

    /// <summary>An alert that was sent or handed to them opens its patient's record until it has been followed up.</summary>
    public static async Task<Viewer> ClinicianAsync(ClinicDb db, StaffMember member, DateTimeOffset now)
    {
        var me = member.Id;
        var closedSince = now - AfterClosing;
        var openedSince = now - EmergencyAccess.Life;
        var followUps = db.FollowUps.Where(followUp => followUp.DoneAt == null || followUp.DoneAt > closedSince);
        var alerted = await db
            .Alerts.Where(alert =>
                alert.ResolvedAt == null
                || alert.ResolvedAt > closedSince
                || followUps.Any(followUp => followUp.AlertId == alert.Id)
            )
            .Where(alert =>
                alert.OwnerId == me
                || db.AlertNotices.Any(notice => notice.AlertId == alert.Id && notice.StaffId == me)
                || followUps.Any(followUp => followUp.AlertId == alert.Id && followUp.OwnerId == me)
            )
            .Select(alert => alert.PatientId)
            .ToListAsync();
        var opened = await db
            .EmergencyAccesses.Where(access => access.StaffId == me && access.At > openedSince)
            .Select(access => access.PatientId)
            .ToListAsync();
        return new(me, IsFrontDesk: false, [.. alerted.OfType<Guid>().Union(opened)]);
    }
}
