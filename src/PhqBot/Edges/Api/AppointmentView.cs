using PhqBot.Data.Entities;

namespace PhqBot.Edges.Api;

// A visit as other programs see it. They rely on these names, so fields are only ever added.
internal sealed record AppointmentView(
    Guid Id,
    Guid PatientId,
    string ExternalId,
    DateTimeOffset StartsAt,
    AppointmentStatus Status,
    Guid? CheckInId
)
{
    public static AppointmentView Of(Appointment visit) =>
        new(visit.Id, visit.PatientId, visit.ExternalId, visit.StartsAt, visit.Status, visit.CheckInId);
}
