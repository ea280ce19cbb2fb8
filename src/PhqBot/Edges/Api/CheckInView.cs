using PhqBot.Data.Entities;

namespace PhqBot.Edges.Api;

// A check-in as other programs see it. They rely on these names, so fields are only ever added.
internal sealed record CheckInView(
    Guid Id,
    Guid PatientId,
    IReadOnlyList<string> Instruments,
    string? TimePoint,
    CheckInStatus Status,
    Channel? Channel,
    string? Problem,
    DateTimeOffset CreatedAt,
    DateTimeOffset? InvitedAt,
    DateTimeOffset? ExpiresAt,
    DateTimeOffset? EndedAt
)
{
    public static CheckInView Of(CheckIn checkIn) =>
        new(
            checkIn.Id,
            checkIn.PatientId,
            checkIn.Instruments,
            checkIn.TimePoint,
            checkIn.Status,
            checkIn.Channel,
            checkIn.Problem,
            checkIn.CreatedAt,
            checkIn.InvitedAt,
            checkIn.ExpiresAt,
            checkIn.EndedAt
        );
}
