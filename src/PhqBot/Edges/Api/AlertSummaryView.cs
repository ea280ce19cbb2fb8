using PhqBot.Features.Alerts;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Api;

/// <param name="Obstacle">Why texts will not reach the person, if they will not.</param>
internal sealed record AlertSummaryView(
    string Who,
    string Reach,
    string? Obstacle,
    IReadOnlyList<TimelineEntry> Timeline,
    IReadOnlyList<ScreeningView> Screenings
)
{
    public static AlertSummaryView Of(AlertSummary summary) =>
        new(
            summary.Who,
            summary.Reach,
            summary.Obstacle,
            [.. summary.Timeline.Select(TimelineEntry.Of)],
            [.. summary.Screenings.Select(sheet => ScreeningView.Of(sheet.Screening))]
        );
}
