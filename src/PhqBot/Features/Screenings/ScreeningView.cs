using PhqBot.Core.Dialog;
using PhqBot.Core.Scoring;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Screenings;

// A screening as other programs see it. They rely on these names, so fields are only ever added.
internal sealed record ScreeningView(
    Guid Id,
    Guid? PatientId,
    string Instrument,
    Channel Channel,
    string Language,
    ScreeningStatus Status,
    IReadOnlyList<int?> Answers,
    int? Difficulty,
    int? Total,
    string? Severity,
    Finding? Provisional,
    int Missing,
    RightNowAnswer? RightNow,
    Guid? CheckInId,
    string? TimePoint,
    DateTimeOffset StartedAt,
    DateTimeOffset? EndedAt,
    bool ByProxy
)
{
    public static ScreeningView Of(Screening screening) =>
        new(
            screening.Id,
            screening.PatientId,
            screening.Instrument,
            screening.Channel,
            screening.Language,
            screening.Status,
            screening.Answers,
            screening.Difficulty,
            screening.Total,
            screening.Severity,
            screening.Provisional,
            screening.Missing,
            screening.RightNow,
            screening.CheckInId,
            screening.TimePoint,
            screening.StartedAt,
            screening.EndedAt,
            screening.ByProxy
        );
}
