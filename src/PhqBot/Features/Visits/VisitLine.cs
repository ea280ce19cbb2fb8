using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Features.Visits;

/// <summary>One visit on a <see cref="DayList"/>.</summary>
/// <param name="Missing">The instruments that have no result yet.</param>
internal sealed record VisitLine(
    Appointment Visit,
    Patient Patient,
    IReadOnlyList<ScreeningSheet> Results,
    IReadOnlyList<string> Missing
)
{
    public CheckIn? OpenCheckIn { get; init; }

    public Alert? OpenAlert { get; init; }

    /// <summary>The screenings whose positive result nobody has acted on.</summary>
    public required IReadOnlySet<Guid?> ToReview { get; init; }

    /// <summary>Why no invitation can go.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Something is missing that they could answer at the clinic.</summary>
    public bool CanAnswerHere { get; init; }

    public bool IsBooked => Visit.CancelledAt is null;
}
