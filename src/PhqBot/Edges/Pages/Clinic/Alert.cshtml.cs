using Microsoft.AspNetCore.Mvc;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Pages.Clinic;

internal sealed class AlertModel(AlertSummarizer summaries, AlertResponder responder) : StaffPage
{
    private const int MostMessages = 100;

    [FromRoute]
    public Guid Id { get; set; }

    public AlertSummary Summary { get; private set; } = null!;

    public IReadOnlyList<Message> Transcript { get; private set; } = [];

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostAcknowledgeAsync(int seen) =>
        ChangeAsync("Acknowledged. Nobody else will be called for it.", async db =>
            responder.Acknowledge(db, await db.Alerts.GetAsync(Id), Me.Name, seen)
        );

    public Task<IActionResult> OnPostResolveAsync(int seen, AlertOutcome? outcome, string? note) =>
        ChangeAsync(
            "The alert is resolved.",
            async db => responder.Resolve(db, await db.Alerts.GetAsync(Id), outcome, note, Me.Name, seen),
            "/clinic"
        );

    protected override async Task LoadAsync()
    {
        await using var db = Database.Open();
        Summary = await summaries.LoadAsync(db, await db.Alerts.GetAsync(Id));
        var conversations = Summary
            .Reasons.Select(reason => reason.ConversationId)
            .Append(Summary.Conversation?.OriginId)
            .OfType<Guid>()
            .Distinct()
            .ToList();
        var (from, until) = (
            Summary
                .Screenings.Select(sheet => sheet.Screening.StartedAt)
                .Append(Summary.Alert.RaisedAt)
                .Min()
                .AddDays(-1),
            Summary.Alert.ResolvedAt ?? DateTimeOffset.MaxValue
        );
        var latest = await db
            .Messages.Where(message =>
                conversations.Contains(message.ConversationId) && message.At >= from && message.At <= until
            )
            .OrderByDescending(message => message.Id)
            .Take(MostMessages)
            .ToListAsync();
        Transcript = [.. latest.OrderBy(message => message.Id)];
        await AuditAsync("Viewed an alert", Summary.Alert.PatientId, Id);
    }
}
