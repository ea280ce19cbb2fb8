using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Patients;

/// <summary>Deletes old transcripts and anonymous chats. Nothing that staff still have to act on is deleted.</summary>
internal sealed class RetentionSweeper(Database database, AppSettings settings, TimeProvider clock)
{
    private const int BatchSize = 500;
    private static readonly TimeSpan Interval = TimeSpan.FromHours(1);
    private static readonly TimeSpan IdempotencyLife = TimeSpan.FromDays(7);
    private static readonly TimeSpan DraftLife = TimeSpan.FromDays(30);
    private DateTimeOffset _lastFinished;

    /// <returns>Whether there is more to delete.</returns>
    public async Task<bool> SweepAsync()
    {
        var now = clock.GetUtcNow();
        if (now - _lastFinished < Interval)
        {
            return false;
        }

        if (
            await SweepTranscriptsAsync(now)
            || await SweepAnonymousChatsAsync(now)
            || await ForgetRecentWordsAsync(now)
        )
        {
            return true;
        }

        var oldDraft = now - DraftLife;
        var oldRequest = now - IdempotencyLife;
        await database.WriteAsync(async db =>
        {
            await db.TeamsLinkCodes.Where(code => code.ExpiresAt < now).ExecuteDeleteAsync();
            await db.Drafts.Where(draft => draft.SavedAt < oldDraft).ExecuteDeleteAsync();
            await db.IdempotentRequests.Where(request => request.At < oldRequest).ExecuteDeleteAsync();
        });
        _lastFinished = now;
        return false;
    }

    private static IQueryable<Conversation> Settled(ClinicDb db) =>
        db.Conversations.Where(conversation =>
            !db.Alerts.Any(alert =>
                (
                    alert.ResolvedAt == null
                    || db.FollowUps.Any(followUp => followUp.AlertId == alert.Id && followUp.DoneAt == null)
                )
                && (
                    alert.ConversationId == conversation.Id
                    || alert.PatientId == conversation.PatientId && alert.PatientId != null
                )
            )
        );

    private async Task<bool> SweepTranscriptsAsync(DateTimeOffset now)
    {
        if (settings.Retention.TranscriptDays is not { } days)
        {
            return false;
        }

        var before = now.AddDays(-days);
        return await DeleteAsync(
            db =>
                db.Messages.Where(message =>
                        message.At < before
                        && message.WaitingSince == null
                        && Settled(db).Any(settled => settled.Id == message.ConversationId)
                    )
                    .Select(message => message.Id),
            (db, ids) => db.Messages.Where(message => ids.Contains(message.Id)).ExecuteDeleteAsync()
        );
    }

    private async Task<bool> SweepAnonymousChatsAsync(DateTimeOffset now)
    {
        if (settings.Retention.AnonymousChatDays is not { } days)
        {
            return false;
        }

        var before = now.AddDays(-days);
        return await DeleteAsync(
            db =>
                Settled(db)
                    .Where(chat =>
                        (chat.Channel == Channel.Web || chat.Channel == Channel.BotFramework)
                        && chat.PatientId == null
                        && chat.OriginId == null
                        && chat.SittingId == null
                        && chat.LastActiveAt < before
                    )
                    .Where(chat =>
                        !db.Screenings.Any(attached => attached.ConversationId == chat.Id && attached.PatientId != null)
                        && !db.Alerts.Any(attached => attached.ConversationId == chat.Id && attached.PatientId != null)
                    )
                    .Where(chat =>
                        !db.Messages.Any(message => message.ConversationId == chat.Id && message.WaitingSince != null)
                    )
                    .Select(chat => chat.Id),
            PatientEraser.DeleteConversationsAsync
        );
    }

    /// <summary>The dialog keeps a person's last few messages to join the next one to, and has no use for them after minutes.</summary>
    private Task<bool> ForgetRecentWordsAsync(DateTimeOffset now)
    {
        var before = now - Interval;
        return DeleteAsync(
            db =>
                db.Conversations.Where(chat => chat.LastActiveAt < before && chat.StateJson.Contains("\"recent\":["))
                    .Select(chat => chat.Id),
            async (db, ids) =>
            {
                foreach (var chat in await db.Conversations.Where(chat => ids.Contains(chat.Id)).ToListAsync())
                {
                    chat.State = chat.State with { Recent = null };
                }
            }
        );
    }

    /// <summary>The search can be slow, so it holds no lock; the rows are asked for again under one.</summary>
    private async Task<bool> DeleteAsync(Func<ClinicDb, IQueryable<Guid>> find, Func<ClinicDb, Guid[], Task> delete)
    {
        var found = await database.ReadAsync(db => find(db).OrderBy(id => id).Take(BatchSize).ToArrayAsync());
        if (found.Length > 0)
        {
            await database.WriteAsync(async db =>
                await delete(db, await find(db).Where(id => found.Contains(id)).ToArrayAsync())
            );
        }

        return found.Length == BatchSize;
    }
}
