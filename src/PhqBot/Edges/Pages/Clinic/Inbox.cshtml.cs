using PhqBot.Data.Entities;
using PhqBot.Edges.Pages.Shared;
using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Pages.Clinic;

internal sealed class InboxModel(AlertSummarizer summaries) : StaffPage
{
    public Pager Pager { get; private set; } = null!;

    public IReadOnlyList<(Conversation Conversation, string Who, IReadOnlyList<Message> Waiting)> Rows
    {
        get;
        private set;
    } = [];

    public async Task OnGetAsync()
    {
        await using var db = Database.Open();
        var waiting = db.Messages.Where(message => message.WaitingSince != null);
        var ids = await waiting
            .GroupBy(message => message.ConversationId)
            .OrderBy(same => same.Min(message => message.WaitingSince))
            .Select(same => same.Key)
            .ToListAsync();
        Pager = Pager.Of(Request, ids.Count);
        ids = [.. ids.Skip(Pager.Skip).Take(Pager.Size)];

        var messages = (
            await waiting
                .Where(message => ids.Contains(message.ConversationId))
                .OrderBy(message => message.Sequence)
                .ToListAsync()
        ).ToLookup(message => message.ConversationId);
        var conversations = (
            await db.Conversations.Where(conversation => ids.Contains(conversation.Id)).ToListAsync()
        ).FindAll(conversation => messages.Contains(conversation.Id));
        var who = await summaries.NamerAsync(db, conversations.Select(conversation => conversation.PatientId));
        Rows =
        [
            .. conversations
                .OrderBy(conversation => ids.IndexOf(conversation.Id))
                .Select(conversation =>
                    (
                        conversation,
                        who(conversation.PatientId, conversation),
                        (IReadOnlyList<Message>)[.. messages[conversation.Id]]
                    )
                ),
        ];
        await AuditAsync("Viewed the inbox");
    }
}
