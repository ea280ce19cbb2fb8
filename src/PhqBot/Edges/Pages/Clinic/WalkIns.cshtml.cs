using PhqBot.Data.Wording;
using PhqBot.Edges.Pages.Shared;
using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Pages.Clinic;

internal sealed class WalkInsModel(InstrumentArchive archive, AlertSummarizer summaries) : StaffPage
{
    private const int MostListed = 1000;

    public Pager Pager { get; private set; } = null!;

    public IReadOnlyList<(string Who, ScreeningSheet Sheet)> Rows { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await using var db = Database.Open();
        var all = db
            .Screenings.Where(screening => screening.PatientId == null)
            .OrderByDescending(screening => screening.StartedAt)
            .Take(MostListed);
        Pager = Pager.Of(Request, await all.CountAsync());
        var screenings = await all.Skip(Pager.Skip).Take(Pager.Size).ToListAsync();
        var ids = screenings.ConvertAll(screening => screening.ConversationId);
        var conversations = await db.Conversations.Where(conversation => ids.Contains(conversation.Id)).ToListAsync();
        Rows = screenings.ConvertAll(screening =>
            (
                summaries.Who(null, conversations.Find(conversation => conversation.Id == screening.ConversationId)),
                new ScreeningSheet(screening, archive.Of(screening))
            )
        );
        await AuditAsync("Viewed the walk-in screenings");
    }
}
