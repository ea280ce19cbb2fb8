using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Safety rule 9: a person has one open alert, which new reasons join and can only raise.</summary>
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
            ?? db.Alerts.Add(
                new()
                {
                    PersonId = subject.PersonId,
                    PatientId = subject.PatientId,
                    RaisedAt = now,
                    WaitingSince = now,
                    NotifyAt = now,
                }
            ).Entity;
        if (reason.Priority >= alert.Priority || alert.ScreeningId is null)
        {
            alert.ScreeningId = reason.ScreeningId ?? alert.ScreeningId;
        }

        alert.ConversationId = subject.ConversationId ?? alert.ConversationId;
        Join(alert, reason.Priority, now);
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
            Join(alert, alert.Priority, now);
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
                (own.ConversationId, own.ScreeningId) =
                    alert.Priority >= own.Priority
                        ? (alert.ConversationId, alert.ScreeningId)
                        : (own.ConversationId, own.ScreeningId);
                Join(own, alert.Priority, now);

                // Kept, since notices link to it.
                (alert.Status, alert.ResolvedAt, alert.NotifyAt, alert.Outcome, alert.Note) = (
                    AlertStatus.Resolved,
                    now,
                    null,
                    AlertOutcome.Other,
                    "Joined to the patient's open alert."
                );
            }

            (alert.PatientId, alert.PersonId) = (patient.Id, patient.Id);
        }
    }

    private static async Task<Alert?> OpenAsync(ClinicDb db, Guid personId) =>
        db.Alerts.Local.FirstOrDefault(alert => alert.PersonId == personId && alert.ResolvedAt == null)
        ?? await db.Alerts.SingleOrDefaultAsync(alert => alert.PersonId == personId && alert.ResolvedAt == null);

    /// <summary>Whoever acknowledged the alert had not seen this reason, so it opens again.</summary>
    private static void Join(Alert alert, Priority priority, DateTimeOffset now)
    {
        if (alert.Status != AlertStatus.Open)
        {
            (alert.Status, alert.ResolvedAt, alert.WaitingSince, alert.NotifyAt, alert.Step) = (
                AlertStatus.Open,
                null,
                now,
                now,
                0
            );
        }

        if (priority > alert.Priority)
        {
            (alert.Priority, alert.NotifyAt, alert.Step) = (priority, now, 0);
        }

        alert.Reasons++;
    }
}
