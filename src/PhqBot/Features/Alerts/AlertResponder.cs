using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Features.Alerts;

/// <summary>Takes an alert from open to acknowledged to resolved, and from one owner to another.</summary>
internal sealed class AlertResponder(
    FollowUpTracker followUps,
    FollowUpTimes times,
    ReminderWriter reminders,
    TimeProvider clock
)
{
    /// <param name="reasonsSeen">The alert's <see cref="Alert.Reasons"/> as the person saw it; null if they were shown none.</param>
    /// <exception cref="RefusalException">A reason has joined since they looked.</exception>
    public void Acknowledge(ClinicDb db, Alert alert, Responder by, int? reasonsSeen = null)
    {
        RefuseIfChanged(alert, reasonsSeen);
        if (alert.Status == AlertStatus.Open)
        {
            var now = clock.GetUtcNow();
            alert.Acknowledge(by.Name, now);
            alert.GiveTo(by.StaffId, times.ReminderAt(alert.Priority, now));
            db.AddToTimeline(alert.Id, AlertEventKind.Acknowledged, now, by.Name);
            db.Record(by.Name, "Acknowledged an alert", now, alert.PatientId, alert.Id, by.StaffId);
        }
    }

    /// <summary>Gives an acknowledged alert, or a resolved one's follow-up, to someone else, and tells them.</summary>
    /// <returns>Whether they know: false if no notice can reach them.</returns>
    public async Task<bool> HandOverAsync(ClinicDb db, Alert alert, Guid? staffId, Responder by)
    {
        var member = await db.Users.FirstOrDefaultAsync(known =>
            known.Id == staffId && !known.Disabled && known.Role != Role.FrontDesk
        ) ?? throw RefusalException.Of("newOwner", "Choose who is to take it over.");
        var now = clock.GetUtcNow();
        if (alert.Status == AlertStatus.Acknowledged)
        {
            alert.GiveTo(member.Id, times.ReminderAt(alert.Priority, now));
        }
        else if (alert.Status == AlertStatus.Resolved && await FollowUpTracker.OpenAsync(db, alert) is { } followUp)
        {
            followUp.OwnerId = member.Id;
        }
        else
        {
            throw RefusalException.Conflict("Only an acknowledged alert or an open follow-up can be handed over.");
        }

        db.AddToTimeline(alert.Id, AlertEventKind.HandedOver, now, by.Name, $"It is now with {member.Name}.");
        db.Record(by.Name, "Handed an alert over", now, alert.PatientId, alert.Id);
        return member.Id == by.StaffId || reminders.TellOfHandOver(db, alert, member);
    }

    /// <returns>The follow-up that it set, if any.</returns>
    public async Task<FollowUp?> ResolveAsync(
        ClinicDb db,
        Alert alert,
        AlertResolution resolution,
        Responder by,
        int? reasonsSeen = null
    )
    {
        RefusalException.ThrowIfAny(
            ("outcome", resolution.Outcome is { } chosen && Enum.IsDefined(chosen), "Choose an outcome."),
            ("note", !string.IsNullOrWhiteSpace(resolution.Note), StaffNote.Missing)
        );
        var outcome = resolution.Outcome!.Value;
        var note = StaffNote.Required(resolution.Note, "note");
        var followUpAfter = times.AfterResolving(alert, outcome, resolution.FollowUpHours);
        if (alert.Status == AlertStatus.Resolved)
        {
            throw RefusalException.Conflict("This alert is already resolved.");
        }

        Acknowledge(db, alert, by, reasonsSeen);
        var now = clock.GetUtcNow();
        alert.Resolve(outcome, note, now);
        db.AddToTimeline(alert.Id, AlertEventKind.Resolved, now, by.Name, $"{ClinicianWords.Of(outcome)}: {note}");
        db.Record(by.Name, "Resolved an alert", now, alert.PatientId, alert.Id);
        db.AddAssessment(resolution.Assessment?.ToAssessment(alert, by.Name, now));
        if (outcome is not (AlertOutcome.NotReached or AlertOutcome.NoRisk or AlertOutcome.Other))
        {
            await followUps.CloseResultsBehindAsync(db, alert, by);
        }

        if (followUpAfter is not { } wait)
        {
            return null;
        }

        var reason = outcome == AlertOutcome.NotReached ? FollowUpReason.NotReached : FollowUpReason.AfterAlert;
        return await followUps.SetAsync(db, alert, reason, wait, by);
    }

    /// <summary>A real alert about nobody, which is sent and escalates like any other.</summary>
    public Alert RaiseTest(ClinicDb db, string actor, Priority priority = Priority.High)
    {
        var now = clock.GetUtcNow();
        db.Record(actor, "Sent a test alert", now);
        db.Wake(Signal.AlertDue);
        return db.Alerts.Add(Alert.Test(priority, now)).Entity;
    }

    private static void RefuseIfChanged(Alert alert, int? reasonsSeen)
    {
        if (reasonsSeen is { } seen && seen != alert.Reasons)
        {
            throw RefusalException.Conflict(
                "Something new was added to this alert while you were reading it. Look at it again first."
            );
        }
    }
}
