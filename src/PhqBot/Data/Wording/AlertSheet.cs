using PhqBot.Data.Entities;

namespace PhqBot.Data.Wording;

/// <summary>An alert and what staff did about it, as it belongs in the chart.</summary>
internal sealed record AlertSheet(Alert Alert, IReadOnlyList<AlertEvent> Timeline, IReadOnlyList<FollowUp> FollowUps)
{
    // Who was paged, and when, is the service's business and not the chart's.
    private static readonly AlertEventKind[] Charted =
    [
        AlertEventKind.Flagged,
        AlertEventKind.RightNow,
        AlertEventKind.CrisisTextFailed,
        AlertEventKind.Acknowledged,
        AlertEventKind.HandedOver,
        AlertEventKind.CallAnswered,
        AlertEventKind.CallNotAnswered,
        AlertEventKind.Noted,
        AlertEventKind.StaffWrote,
        AlertEventKind.Resolved,
        AlertEventKind.Assessed,
        AlertEventKind.FollowUpSet,
        AlertEventKind.FollowUpDone,
    ];

    public FollowUp? OpenFollowUp => FollowUps.FirstOrDefault(followUp => followUp.DoneAt is null);

    public bool IsFinished => Alert.Status == AlertStatus.Resolved && OpenFollowUp is null;

    public string Ending =>
        Alert is { Status: AlertStatus.Resolved, Outcome: { } outcome }
            ? ClinicianWords.Of(outcome) + FollowUpEnding
            : "Not resolved";

    public string Title => $"{Alert.Priority} safety alert: {Ending}";

    private string FollowUpEnding =>
        FollowUps.LastOrDefault(followUp => followUp.DoneAt is not null)?.Action switch
        {
            FollowUpAction.Reached => "; reached at follow-up",
            FollowUpAction.StoppedTrying => "; not reached at follow-up",
            _ => "",
        } + (OpenFollowUp is null ? "" : "; follow-up still open");

    public static async Task<List<AlertSheet>> LoadAsync(ClinicDb db, IReadOnlyList<Alert> alerts)
    {
        List<Guid> ids = [.. alerts.Select(alert => alert.Id)];
        var events = await db
            .AlertEvents.Where(entry => ids.Contains(entry.AlertId) && Charted.Contains(entry.Kind))
            .OrderBy(entry => entry.Id)
            .ToListAsync();
        var followUps = await db
            .FollowUps.Where(followUp => ids.Contains(followUp.AlertId!.Value))
            .OrderBy(followUp => followUp.Id)
            .ToListAsync();
        return
        [
            .. alerts.Select(alert => new AlertSheet(
                alert,
                events.FindAll(entry => entry.AlertId == alert.Id),
                followUps.FindAll(followUp => followUp.AlertId == alert.Id)
            )),
        ];
    }

    /// <param name="clock">Writes a time.</param>
    public IEnumerable<string> Lines(Func<DateTimeOffset, string> clock) =>
        Timeline.Select(entry => $"{clock(entry.At)}: {Line(entry)}");

    public string AsText(Func<DateTimeOffset, string> clock) => string.Join('\n', Lines(clock).Prepend(Title));

    private static string Line(AlertEvent entry) =>
        entry switch
        {
            { Detail: null } => ClinicianWords.Of(entry),
            { Kind: AlertEventKind.Flagged } => $"{ClinicianWords.Of(entry)} (\"{entry.Detail}\")",
            _ => $"{ClinicianWords.Of(entry)}. {entry.Detail}",
        };
}
