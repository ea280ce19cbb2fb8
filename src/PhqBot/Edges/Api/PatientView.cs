using PhqBot.Data.Entities;

namespace PhqBot.Edges.Api;

// A patient as other programs see it. They rely on these names, so fields are only ever added.
internal sealed record PatientView(
    Guid Id,
    string ExternalId,
    string Name,
    string? Phone,
    string Language,
    string TimeZone,
    Guid? ClinicianId,
    PatientStatus Status,
    bool SmsConsent,
    string? ConsentRecordedBy,
    DateTimeOffset? ConsentRecordedAt,
    bool LinkOnly,
    Guid? ProgramId,
    DateOnly? ProgramStart,
    TimeOnly? CheckInTime,
    DateTimeOffset? NextCheckInAt,
    int MissedInARow,
    string? Unreachable,
    DateTimeOffset CreatedAt,
    DateOnly? BirthDate,
    string? EmergencyContactName,
    string? EmergencyContactPhone,
    string? Email,
    bool EmailConsent,
    string? EmailConsentRecordedBy,
    DateTimeOffset? EmailConsentRecordedAt
)
{
    public static PatientView Of(Patient patient) =>
        new(
            patient.Id,
            patient.ExternalId,
            patient.Name,
            patient.Phone,
            patient.Language,
            patient.TimeZone,
            patient.ClinicianId,
            patient.Status,
            patient.SmsConsent,
            patient.ConsentBy,
            patient.ConsentAt,
            patient.LinkOnly,
            patient.ProgramId,
            patient.ProgramId is null ? null : patient.ProgramStart,
            patient.CheckInTime,
            patient.NextCheckInAt,
            patient.MissedInARow,
            patient.Unreachable,
            patient.CreatedAt,
            patient.BirthDate,
            patient.EmergencyContactName,
            patient.EmergencyContactPhone,
            patient.Email,
            patient.EmailConsent,
            patient.EmailConsentBy,
            patient.EmailConsentAt
        );
}
