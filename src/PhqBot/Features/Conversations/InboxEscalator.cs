using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Features.Conversations;

/// <summary>Raises a review alert for words that the bot could not read and that no person has read by their deadline.</summary>
internal sealed class InboxEscalator(Database database, TimeProvider clock)
{
    private const int BatchSize = 50;

    /// <returns>Whether more may be overdue.</returns>
    public async Task<bool> EscalateAsync()
    {
        var now = clock.GetUtcNow();
        var overdue = await database.ReadAsync(db =>
            Overdue(db, now).OrderBy(message => message.DueAt).Take(BatchSize).ToListAsync()
        );
        foreach (var same in overdue.GroupBy(message => (message.ConversationId, message.PatientId)))
        {
            await database.WriteAsync(db => RaiseAsync(db, [.. same], now));
        }

        return overdue.Count == BatchSize;
    }

    private static IQueryable<Message> Overdue(ClinicDb db, DateTimeOffset now) =>
        db.Messages.Where(message => message.WaitingSince != null && message.DueAt <= now);

    private static async Task RaiseAsync(ClinicDb db, List<Message> messages, DateTimeOffset now)
    {
        foreach (var message in messages)
        {
            // Staff, or another server, may have got there first.
            var claimed = await Overdue(db, now)
                .Where(due => due.Id == message.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(due => due.DueAt, (DateTimeOffset?)null));
            if (claimed == 1 && await db.Conversations.FindAsync(message.ConversationId) is { } conversation)
            {
                var subject = AlertSubject.Of(conversation) with { PatientId = message.PatientId };
                DialogEvent.Flagged reason = new(Priority.Review, Concern.UnreadPastDeadline, null, message.Text);
                await AlertRaiser.RaiseAsync(db, subject, reason, now);
            }
        }
    }
}
