using PhqBot.Data.Entities;
using PhqBot.Edges.Pages.Shared;
using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Pages.Clinic;

internal sealed class AlertsModel(AlertSummarizer summaries, InstrumentArchive archive) : StaffPage
{
    private const int MostUnknownInOrder = 10;
    private Dictionary<Guid, string> _staffNames = [];

    public bool ShowsResolved { get; private set; }

    /// <summary>There are enough alerts about unknown people to push a patient's off the screen.</summary>
    public bool IsFlooded { get; private set; }

    public Pager Pager { get; private set; } = null!;

    public IReadOnlyList<(Alert Alert, string Who, IReadOnlyList<AlertEvent> Reasons, bool TextFailed)> Rows
    {
        get;
        private set;
    } = [];

    public FollowUpList? Overdue { get; private set; }

    public FollowUpList? Upcoming { get; private set; }

    public ResultList? Results { get; private set; }

    /// <summary>Waiting alerts that this clinician cannot see. Only their priority and age are shown, so that none goes unnoticed.</summary>
    public IReadOnlyList<Alert> OthersWaiting { get; private set; } = [];

    public string? NameOf(Guid? staffId) => staffId is { } id ? _staffNames.GetValueOrDefault(id) : null;

    public async Task OnGetAsync(bool resolved)
    {
        ShowsResolved = resolved;
        await using var db = Database.Open();
        var isFlooded =
            !resolved
            && await db.Alerts.CountAsync(alert => alert.Status < AlertStatus.Resolved && alert.PatientId == null)
                > MostUnknownInOrder;
        IsFlooded = isFlooded;
        var all = resolved
            ? db.Alerts.Where(alert => alert.ResolvedAt != null).OrderByDescending(alert => alert.ResolvedAt)
            : db
                .Alerts.Where(alert => alert.Status < AlertStatus.Resolved)
                .OrderBy(alert => isFlooded && alert.PatientId == null)
                .ThenBy(alert => alert.Status)
                .ThenByDescending(alert => alert.Priority)
                .ThenBy(alert => alert.WaitingSince);
        Pager = Pager.Of(Request, await all.CountAsync());
        var alerts = await all.Skip(Pager.Skip).Take(Pager.Size).ToListAsync();

        var ids = alerts.ConvertAll(alert => alert.Id);
        var conversationIds = alerts.ConvertAll(alert => alert.ConversationId);
        var who = await summaries.NamerAsync(db, alerts.Select(alert => alert.PatientId));
        var conversations = await db
            .Conversations.Where(conversation => conversationIds.Contains(conversation.Id))
            .ToListAsync();
        var events = (
            await db
                .AlertEvents.Where(entry =>
                    ids.Contains(entry.AlertId)
                    && (entry.Kind == AlertEventKind.Flagged || entry.Kind == AlertEventKind.CrisisTextFailed)
                )
                .ToListAsync()
        ).ToLookup(entry => entry.AlertId);
        Rows = alerts.ConvertAll(alert =>
            (
                alert,
                alert.IsTest
                    ? "Test alert"
                    : who(alert.PatientId, conversations.Find(conversation => conversation.Id == alert.ConversationId)),
                (IReadOnlyList<AlertEvent>)
                    [
                        .. events[alert.Id]
                            .Where(entry => entry.Concern is not null)
                            .OrderByDescending(entry => entry.Priority)
                            .ThenByDescending(entry => entry.Id)
                            .DistinctBy(entry => entry.Concern),
                    ],
                events[alert.Id].Any(entry => entry.Kind == AlertEventKind.CrisisTextFailed)
            )
        );
        if (!resolved)
        {
            await LoadFollowUpsAsync(db);
            OthersWaiting = db.Viewer is null ? [] : await OthersWaitingAsync(db);
        }

        await AuditAsync("Viewed the alerts");
    }

    private static async Task<List<Alert>> OthersWaitingAsync(ClinicDb db)
    {
        var waiting = db.Alerts.Where(alert => alert.Status == AlertStatus.Open);
        var mine = await waiting.Select(alert => alert.Id).ToListAsync();
        return await waiting
            .IgnoreQueryFilters()
            .Where(alert => !mine.Contains(alert.Id))
            .OrderByDescending(alert => alert.Priority)
            .ThenBy(alert => alert.WaitingSince)
            .Take(Pager.Size)
            .ToListAsync();
    }

    private async Task LoadFollowUpsAsync(ClinicDb db)
    {
        var now = Now;
        var open = db.FollowUps.Where(followUp => followUp.DoneAt == null && followUp.AlertId != null);
        Overdue = await FollowUpList.LoadAsync(
            db,
            "Follow-ups that are overdue",
            open.Where(followUp => followUp.DueAt <= now),
            summaries
        );
        Upcoming = await FollowUpList.LoadAsync(
            db,
            "Follow-ups to come",
            open.Where(followUp => followUp.DueAt > now),
            summaries
        );
        Results = await ResultList.LoadAsync(db, Me.Id, archive, summaries);
        _staffNames = await db.Users.ToDictionaryAsync(member => member.Id, member => member.Name);
    }
}
