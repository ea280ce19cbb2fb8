using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>A person has one open alert, which new reasons join and can only raise.</summary>
internal static class AlertRaiser
{
    public static async Task RaiseAsync(
        ClinicDb db,
        AlertSubject subject,
        DialogEvent.Flagged reason,
        DateTimeOffset now
    )
    {
        var alert = await OpenAsync(db, subject.PersonId)
            ?? db.Alerts.Add(Alert.About(subject.PersonId, subject.PatientId, now)).Entity;
        alert.NoteSource(reason.Priority, subject.ConversationId, reason.ScreeningId);
        Join(db, alert, reason.Priority, now);
        db.AlertEvents.Add(
            new()
            {
                AlertId = alert.Id,
                At = now,
                Kind = AlertEventKind.Flagged,
                Concern = reason.Concern,
                Priority = reason.Priority,
                ScreeningId = reason.ScreeningId,
                ConversationId = subject.ConversationId,
                Detail = reason.Words,
            }
        );
    }

    /// <summary>Someone who could not be reached now can be, so whoever gave up on the alert is told again.</summary>
    public static async Task ContactGivenAsync(ClinicDb db, Conversation conversation, DateTimeOffset now)
    {
        await db.SaveChangesAsync();
        var last = await db
            .Alerts.OrderByDescending(known => known.Id)
            .FirstOrDefaultAsync(known => known.ConversationId == conversation.Id);

        // Staff may have attached their alert to a patient, and so folded it into that patient's own.
        if (
            (
                await OpenAsync(db, AlertSubject.Of(conversation).PersonId)
                ?? (last is null ? null : await OpenAsync(db, last.PersonId) ?? last)
            ) is
            { } alert
        )
        {
            Join(db, alert, alert.Priority, now);
            db.AlertEvents.Add(
                new()
                {
                    AlertId = alert.Id,
                    At = now,
                    Kind = AlertEventKind.ContactGiven,
                }
            );
        }
    }

    /// <summary>Moves a walk-in screening's alerts to its patient, folding an open one into the patient's own.</summary>
    public static async Task AttachAsync(ClinicDb db, Screening screening, Patient patient, DateTimeOffset now)
    {
        var alerts = await db
            .Alerts.Where(alert =>
                alert.ConversationId == screening.ConversationId
                && alert.ScreeningId == screening.Id
                && alert.PatientId == null
            )
            .ToListAsync();
        foreach (var alert in alerts)
        {
            db.AlertEvents.Add(
                new()
                {
                    AlertId = alert.Id,
                    At = now,
                    Kind = AlertEventKind.Attached,
                }
            );
            if (alert.ResolvedAt is null && await OpenAsync(db, patient.Id) is { } own)
            {
                await db.SaveChangesAsync();
                await db
                    .AlertEvents.Where(entry => entry.AlertId == alert.Id)
                    .ExecuteUpdateAsync(set => set.SetProperty(entry => entry.AlertId, own.Id));
                own.NoteSource(alert.Priority, alert.ConversationId, alert.ScreeningId);
                Join(db, own, alert.Priority, now);

                // Kept, since notices link to it.
                alert.Resolve(AlertOutcome.Other, "Joined to the patient's open alert.", now);
            }

            alert.MoveTo(patient.Id);
            await db
                .FollowUps.Where(followUp => followUp.AlertId == alert.Id)
                .ForEachAsync(followUp => followUp.PatientId = patient.Id);
        }
    }

    private static async Task<Alert?> OpenAsync(ClinicDb db, Guid personId) =>
        db.Alerts.Local.FirstOrDefault(alert => alert.PersonId == personId && alert.ResolvedAt == null)
        ?? await db.Alerts.SingleOrDefaultAsync(alert => alert.PersonId == personId && alert.ResolvedAt == null);

    private static void Join(ClinicDb db, Alert alert, Priority priority, DateTimeOffset now)
    {
        alert.AddReason(priority, now);
        db.Wake(Signal.AlertDue);
    }
}
