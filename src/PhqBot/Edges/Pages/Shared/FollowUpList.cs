using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>The follow-ups of one kind that fall due first, for the to-do list.</summary>
/// <param name="Count">How many there are in all.</param>
internal sealed record FollowUpList(string Title, IReadOnlyList<FollowUpList.Row> Rows, int Count)
{
    public static async Task<FollowUpList> LoadAsync(
        ClinicDb db,
        string title,
        IQueryable<FollowUp> open,
        AlertSummarizer summaries
    )
    {
        var first = await open.OrderBy(followUp => followUp.DueAt).Take(Pager.Size).ToListAsync();
        var alertIds = first.ConvertAll(followUp => followUp.AlertId);
        var alerts = await db.Alerts.Where(alert => alertIds.Contains(alert.Id)).ToDictionaryAsync(alert => alert.Id);
        var conversationIds = alerts.Values.Select(alert => alert.ConversationId).ToList();
        var conversations = await db.Conversations.Where(known => conversationIds.Contains(known.Id)).ToListAsync();
        var who = await summaries.NamerAsync(db, alerts.Values.Select(alert => alert.PatientId));
        var rows = first.ConvertAll(followUp =>
        {
            var alert = alerts[followUp.AlertId!.Value];
            var conversation = conversations.Find(known => known.Id == alert.ConversationId);
            return new Row(followUp, alert, who(alert.PatientId, conversation));
        });
        return new(title, rows, await open.CountAsync());
    }

    internal sealed record Row(FollowUp FollowUp, Alert Alert, string Who);
}
