using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Features.Conversations;

/// <summary>The alerts of whoever is writing, from any of their conversations.</summary>
/// <param name="Unresolved">Whom their unresolved alert is about, which on a shared phone may be known from nothing else.</param>
internal sealed record AlertHistory(RiskHistory Risk, AlertSubject? Unresolved)
{
    public static AlertHistory None { get; } = new(RiskHistory.None, null);

    public static async Task<AlertHistory> LoadAsync(
        ClinicDb db,
        Conversation conversation,
        ConversationOwners owners,
        DateTimeOffset now
    )
    {
        var since = now - RiskHistory.Recently;
        var patientId = owners.Patient?.Id;
        var alerts = await AlertsAsync(db, conversation, patientId, since);
        alerts.RemoveAll(alert => IsAnotherPatients(alert, owners));
        if (alerts.Where(alert => alert.ResolvedAt is null).MaxBy(alert => alert.Priority) is { } open)
        {
            return new(new(open.Priority, IsRecent: true), new(open.PersonId, open.PatientId, conversation.Id));
        }

        // An imported score raises no alert.
        var isRecent =
            alerts.Exists(alert => alert.Outcome != AlertOutcome.NoRisk)
            || (
                patientId is not null
                && await db.Screenings.AnyAsync(screening =>
                    screening.PatientId == patientId && screening.StartedAt > since && screening.SafetyItemRaised
                )
            );
        return new(new(null, isRecent), null);
    }

    private static async Task<List<Alert>> AlertsAsync(
        ClinicDb db,
        Conversation conversation,
        Guid? patientId,
        DateTimeOffset since
    )
    {
        var personId = patientId ?? conversation.OriginId ?? conversation.Id;
        var stored = await db
            .Alerts.Where(alert =>
                (alert.PersonId == personId && alert.ResolvedAt == null)
                || alert.PatientId == personId
                || alert.ConversationId == conversation.Id
            )
            .Where(alert => alert.ResolvedAt == null || alert.ResolvedAt > since)
            .ToListAsync();

        // An earlier message in this same transaction may have raised one.
        return
        [
            .. stored.Union(db.Alerts.Local.Where(alert => alert.PersonId == personId && alert.ResolvedAt is null)),
        ];
    }

    private static bool IsAnotherPatients(Alert alert, ConversationOwners owners) =>
        alert.PatientId is { } id
        && (
            owners.Patient is { } writer
                ? writer.Id != id
                : owners.All.Any(owner => owner.Id == id && owner.PhoneDoubt is not null)
        );
}
