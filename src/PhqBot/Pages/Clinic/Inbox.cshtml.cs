using PhqBot.Alerts;
using PhqBot.Conversations;

namespace PhqBot.Pages;

internal sealed class InboxModel(Summaries summaries) : StaffPage
{
    public Pager Pager { get; private set; } = null!;

    public IReadOnlyList<(Conversation Conversation, string Who, IReadOnlyList<Message> Waiting)> Rows { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await using var db = Database.Open();
        var waiting = db.Messages.Where(message => message.WaitingSince != null);
        var ids = await waiting.GroupBy(message => message.ConversationId).OrderBy(same => same.Min(message => message.WaitingSince)).Select(same => same.Key).ToListAsync();
        Pager = Pager.Of(Request, ids.Count);
        ids = [.. ids.Skip(Pager.Skip).Take(Pager.Size)];

        var messages = (await waiting.Where(message => ids.Contains(message.ConversationId)).OrderBy(message => message.Sequence).ToListAsync()).ToLookup(message => message.ConversationId);
        var rows = await db.Conversations
            .Where(conversation => ids.Contains(conversation.Id))
            .Select(conversation => new { conversation, Patient = db.Patients.FirstOrDefault(patient => patient.Id == conversation.PatientId) })
            .ToListAsync();
        Rows = [.. rows.Where(row => messages.Contains(row.conversation.Id)).OrderBy(row => ids.IndexOf(row.conversation.Id))
            .Select(row => (row.conversation, summaries.Who(row.Patient, row.conversation), (IReadOnlyList<Message>)[.. messages[row.conversation.Id]]))];
        await AuditAsync("Viewed the inbox");
    }
}
