using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Features.Screenings;

/// <summary>Undoes <see cref="ScreeningRecorder.AttachAsync"/>.</summary>
internal sealed class ScreeningDetacher(PositiveResults positives, TimeProvider clock)
{
    /// <summary>The audit log is the record of an attachment, so those made by earlier versions can be undone too.</summary>
    public const string AttachedAction = "Attached a walk-in screening";

    /// <summary>Null unless staff put the screening on its patient's record.</summary>
    public static Task<DateTimeOffset?> AttachedAtAsync(ClinicDb db, Screening screening) =>
        db
            .Audit.Where(entry => entry.PatientId != null && entry.PatientId == screening.PatientId)
            .Where(entry => entry.RecordId == screening.Id && entry.Action == AttachedAction)
            .OrderByDescending(entry => entry.Id)
            .Select(entry => (DateTimeOffset?)entry.At)
            .FirstOrDefaultAsync();

    /// <exception cref="RefusalException">It is not an attached walk-in.</exception>
    public async Task DetachAsync(ClinicDb db, Screening screening, string actor)
    {
        var attachedAt = await AttachedAtAsync(db, screening)
            ?? throw RefusalException.Conflict("This is not a walk-in that was attached to a patient.");
        var now = clock.GetUtcNow();
        var patient = await db.Patients.GetAsync(screening.PatientId!.Value);
        var conversation = await db.Conversations.FirstOrDefaultAsync(known => known.Id == screening.ConversationId)
            ?? throw RefusalException.Conflict(
                "Its conversation has been erased, so it cannot become a walk-in again."
            );
        screening.Detach();
        db.Record(actor, "Detached a walk-in screening", now, patient.Id, screening.Id);
        await db
            .Messages.Where(message => message.ConversationId == conversation.Id && message.ScreeningId == screening.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(message => message.PatientId, (Guid?)null));
        await db
            .Outbox.Where(item => item.PatientId == patient.Id && item.Lane.EndsWith($":{screening.Id:N}"))
            .ExecuteDeleteAsync();
        await EhrQueue.StopAsync(db, screening.Id);
        await new AlertDetacher(db, screening, conversation, actor, now).DetachAsync(patient.Id, attachedAt);
        await RelistAsync(db, screening, conversation, attachedAt);
        await EpisodeScores.RefreshAsync(db, patient);
    }

    /// <summary>A positive result that was reviewed as the wrong patient's has not been reviewed.</summary>
    private async Task RelistAsync(
        ClinicDb db,
        Screening screening,
        Conversation conversation,
        DateTimeOffset attachedAt
    )
    {
        await db
            .FollowUps.Where(followUp => followUp.ScreeningId == screening.Id && followUp.AlertId == null)
            .Where(followUp => followUp.DoneAt == null || followUp.DoneAt >= attachedAt)
            .ExecuteDeleteAsync();
        if (!conversation.IsAnonymous)
        {
            await positives.ListAsync(db, screening);
        }
    }
}
