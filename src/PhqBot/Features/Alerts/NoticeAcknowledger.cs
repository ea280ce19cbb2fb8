using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Acknowledges an alert for whoever answered its text or call, in their own name.</summary>
internal sealed class NoticeAcknowledger(AlertResponder responder, OnCallRota onCall, AppSettings settings)
{
    /// <param name="reasonsHeard">The alert's <see cref="Alert.Reasons"/> when they were last told of it.</param>
    public async Task<Acknowledgement> AcknowledgeAsync(ClinicDb db, AlertNotice notice, int reasonsHeard)
    {
        if (await ResponderAsync(db, notice) is not { } by)
        {
            return Acknowledgement.NotAllowed;
        }

        var alert = await db.Alerts.GetAsync(notice.AlertId);
        if (alert.Status == AlertStatus.Open && alert.Reasons != reasonsHeard)
        {
            return Acknowledgement.Outdated;
        }

        notice.MarkAnswered();
        if (alert.Status != AlertStatus.Open)
        {
            return Acknowledgement.AlreadyDone;
        }

        responder.Acknowledge(db, alert, by);
        return Acknowledgement.Done;
    }

    /// <summary>Whose phone it is now; null if it no longer gets notices.</summary>
    public async Task<Responder?> ResponderAsync(ClinicDb db, AlertNotice notice)
    {
        // Several people can share an on-call phone.
        var holders = await db
            .Users.Where(member => member.AlertPhone == notice.Address && !member.Disabled)
            .ToListAsync();
        if (
            (holders.Find(holder => holder.Id == notice.StaffId) ?? (holders is [var only] ? only : null)) is { } member
        )
        {
            return Responder.Of(member);
        }

        return onCall.IsInSettings(notice.Address)
            ? new(Phones.Display(notice.Address, settings.Clinic.Country))
            : null;
    }
}
