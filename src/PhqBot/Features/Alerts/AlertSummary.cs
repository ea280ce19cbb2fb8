using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Features.Alerts;

/// <summary>All that a clinician needs in order to act on an alert.</summary>
/// <param name="Sharers">The patients on a shared phone, when it is not known which of them wrote.</param>
/// <param name="Obstacle">Why texts or replies will not reach the person.</param>
internal sealed record AlertSummary(
    Alert Alert,
    Patient? Patient,
    Conversation? Conversation,
    IReadOnlyList<Patient> Sharers,
    IReadOnlyList<AlertEvent> Timeline,
    IReadOnlyList<ScreeningSheet> Screenings,
    string Who,
    string Reach,
    string? Obstacle
)
{
    public IEnumerable<AlertEvent> Reasons => Timeline.Where(entry => entry.Kind == AlertEventKind.Flagged);

    public string AsText() =>
        string.Join(
            '\n',
            new[] { $"Who: {Who}", $"Reach them: {Reach}", Obstacle }
                .Concat(
                    Reasons
                        .TakeLast(10)
                        .Select(reason =>
                            $"Why: {ClinicianWords.Of(reason)}"
                            + (
                                reason.Detail is null
                                    ? ""
                                    : $" (\"{reason.Detail[..Math.Min(300, reason.Detail.Length)]}\")"
                            )
                        )
                )
                .Concat(Screenings.Take(2).Select(sheet => sheet.AsText()))
                .OfType<string>()
        );
}
