using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.CheckIns;

namespace PhqBot.Features.Patients;

/// <summary>Erases one patient. What belongs to someone else on the same phone stays, and so does an opt-out.</summary>
internal sealed class PatientEraser(CheckInInviter inviter, TimeProvider clock)
{
    /// <summary>The conversations that were this patient's alone.</summary>
    public static async Task<Guid[]> OwnConversationsAsync(ClinicDb db, Patient patient)
    {
        var id = patient.Id;
        List<Guid> touched =
        [
            .. await db
                .Conversations.Where(conversation => conversation.PatientId == id)
                .Select(conversation => conversation.Id)
                .ToListAsync(),
            .. await db
                .Conversations.Where(conversation => conversation.Address == patient.Phone)
                .Select(conversation => conversation.Id)
                .ToListAsync(),
            .. await db
                .Messages.Where(message => message.PatientId == id)
                .Select(message => message.ConversationId)
                .Distinct()
                .ToListAsync(),
        ];
        var alone = db
            .Conversations.Where(conversation => conversation.PatientId == null || conversation.PatientId == id)
            .Where(conversation => !db.Patients.Any(other => other.Id != id && other.Phone == conversation.Address))
            .Where(conversation =>
                !db.Messages.Any(message =>
                    message.ConversationId == conversation.Id && message.PatientId != null && message.PatientId != id
                )
            );
        var own = await alone
            .Where(conversation => touched.Contains(conversation.Id))
            .Select(conversation => conversation.Id)
            .ToArrayAsync();

        // A link that they followed before they were enrolled opened a chat that names no patient.
        return
        [
            .. own.Union(
                await alone
                    .Where(chat => chat.PatientId == null && own.Contains(chat.OriginId!.Value))
                    .Select(chat => chat.Id)
                    .ToListAsync()
            ),
        ];
    }

    public static async Task DeleteConversationsAsync(ClinicDb db, Guid[] ids)
    {
        await db
            .Outbox.Where(item =>
                db.Messages.Any(message => message.Id == item.MessageId && ids.Contains(message.ConversationId))
            )
            .ExecuteDeleteAsync();
        await db
            .Alerts.Where(alert => alert.PatientId == null && ids.Contains(alert.ConversationId!.Value))
            .ExecuteDeleteAsync();
        await db
            .FollowUps.Where(followUp => followUp.PatientId == null && followUp.AlertId == null)
            .Where(followUp =>
                db.Screenings.Any(screening =>
                    screening.Id == followUp.ScreeningId && ids.Contains(screening.ConversationId!.Value)
                )
            )
            .ExecuteDeleteAsync();
        await db
            .Screenings.Where(screening => screening.PatientId == null && ids.Contains(screening.ConversationId!.Value))
            .ExecuteDeleteAsync();
        await db.Conversations.Where(conversation => ids.Contains(conversation.Id)).ExecuteDeleteAsync();
    }

    /// <exception cref="RefusalException">They have an alert that no clinician has resolved.</exception>
    public async Task EraseAsync(ClinicDb db, Patient patient, string actor)
    {
        var id = patient.Id;
        var own = await OwnConversationsAsync(db, patient);
        await inviter.CancelOpenAsync(db, patient);
        if (
            await db.Alerts.AnyAsync(alert =>
                alert.ResolvedAt == null && (alert.PatientId == id || own.Contains(alert.ConversationId!.Value))
            )
        )
        {
            throw RefusalException.Conflict(
                "This patient has an alert that is not resolved, or a check-in that has stopped at item 9. A clinician must deal with that first."
            );
        }

        // On a shared phone the dialog may still remember their last answers.
        var screenings = await db
            .Screenings.Where(screening => screening.PatientId == id)
            .Select(screening => screening.Id)
            .ToListAsync();
        foreach (
            var shared in await db
                .Conversations.Where(conversation =>
                    (conversation.PatientId == id || conversation.Address == patient.Phone)
                    && !own.Contains(conversation.Id)
                )
                .ToListAsync()
        )
        {
            var theirs = (shared.State.Screening ?? shared.State.Closed) is { } last && screenings.Contains(last.Id);
            shared.State = theirs
                ? new DialogState { OptOut = shared.State.OptOut }
                : shared.State with
                {
                    Recent = null,
                };
            shared.PatientId = shared.PatientId == id ? null : shared.PatientId;
        }

        var optedOut = await db
            .Conversations.Where(chat => own.Contains(chat.Id) && chat.Channel == Channel.Sms && chat.OptedOut)
            .ToListAsync();
        db.ErasedOptOuts.AddRange(optedOut.Select(ErasedOptOut.Of));

        await db.SaveChangesAsync();
        await db.Outbox.Where(item => item.PatientId == id).ExecuteDeleteAsync();
        await db.TeamsLinkCodes.Where(code => code.PatientId == id).ExecuteDeleteAsync();
        await db.FollowUps.Where(followUp => followUp.PatientId == id).ExecuteDeleteAsync();
        await db.Alerts.Where(alert => alert.PatientId == id).ExecuteDeleteAsync();
        await db.Screenings.Where(screening => screening.PatientId == id).ExecuteDeleteAsync();
        await db.Messages.Where(message => message.PatientId == id).ExecuteDeleteAsync();
        await DeleteConversationsAsync(db, own);
        await db.Patients.Where(erased => erased.Id == id).ExecuteDeleteAsync();
        db.Record(actor, "Erased the patient", clock.GetUtcNow(), id);
    }
}
