using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Features.Alerts;

/// <summary>What staff do with an alert.</summary>
internal sealed class AlertResponder(TimeProvider clock)
{
    public const int LongestNote = 4000;

    /// <param name="reasonsSeen">The alert's <see cref="Alert.Reasons"/> as the person saw it; null if they were shown none.</param>
    /// <exception cref="RefusalException">A reason has joined since they looked.</exception>
    public void Acknowledge(ClinicDb db, Alert alert, string actor, int? reasonsSeen = null)
    {
        RefuseIfChanged(alert, reasonsSeen);
        if (alert.Status == AlertStatus.Open)
        {
            var now = clock.GetUtcNow();
            alert.Acknowledge(actor, now);
            db.AlertEvents.Add(
                new()
                {
                    AlertId = alert.Id,
                    At = now,
                    Kind = AlertEventKind.Acknowledged,
                    Who = actor,
                }
            );
            db.Record(actor, "Acknowledged an alert", now, alert.PatientId, alert.Id);
        }
    }

    public void Resolve(
        ClinicDb db,
        Alert alert,
        AlertOutcome? outcome,
        string? note,
        string actor,
        int? reasonsSeen = null
    )
    {
        RefusalException.ThrowIfAny(
            ("outcome", outcome is { } chosen && Enum.IsDefined(chosen), "Choose an outcome."),
            (
                "note",
                note?.Trim().Length is > 0 and <= LongestNote,
                $"Write a note of up to {LongestNote:N0} characters on what was done."
            )
        );
        if (alert.Status == AlertStatus.Resolved)
        {
            throw RefusalException.Conflict("This alert is already resolved.");
        }

        Acknowledge(db, alert, actor, reasonsSeen);
        var now = clock.GetUtcNow();
        alert.Resolve(outcome!.Value, StorableText.Text(note!.Trim()), now);
        db.AlertEvents.Add(
            new()
            {
                AlertId = alert.Id,
                At = now,
                Kind = AlertEventKind.Resolved,
                Who = actor,
                Detail = $"{ClinicianWords.Of(outcome.Value)}: {alert.Note}",
            }
        );
        db.Record(actor, "Resolved an alert", now, alert.PatientId, alert.Id);
    }

    /// <summary>A real alert about nobody, which is sent and escalates like any other.</summary>
    public Alert RaiseTest(ClinicDb db, string actor)
    {
        var now = clock.GetUtcNow();
        db.Record(actor, "Sent a test alert", now);
        db.Wake(Signal.AlertDue);
        return db.Alerts.Add(Alert.Test(now)).Entity;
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
