using System.Text.Json.Serialization;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Patients;

/// <summary>What staff, the API or a roster say about a patient, as they typed it.</summary>
internal sealed record PatientDetails
{
    public string? ExternalId { get; init; }

    public string? Name { get; init; }

    public string? Phone { get; init; }

    public string? Language { get; init; }

    public string? TimeZone { get; init; }

    public Guid? ClinicianId { get; init; }

    /// <summary>The patient agreed to texts, having been told that texts are not encrypted.</summary>
    public bool SmsConsent { get; init; }

    public bool LinkOnly { get; init; }

    public Guid? ProgramId { get; init; }

    /// <summary>The day from which the program counts. Default: the day they join it.</summary>
    public DateOnly? ProgramStart { get; init; }

    /// <summary>In the patient's own zone. Default: the clinic's usual time.</summary>
    public TimeOnly? CheckInTime { get; init; }

    // These are left out when null, so that a request first made to an older version still matches its Idempotency-Key.
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DateOnly? BirthDate { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? EmergencyContactName { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? EmergencyContactPhone { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Email { get; init; }

    /// <summary>The patient agreed to invitations by e-mail, having been told that e-mail may not be encrypted.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool EmailConsent { get; init; }

    public static PatientDetails Of(Patient patient) =>
        new()
        {
            ExternalId = patient.ExternalId,
            Name = patient.Name,
            Phone = patient.Phone,
            Language = patient.Language,
            TimeZone = patient.TimeZone,
            ClinicianId = patient.ClinicianId,
            SmsConsent = patient.SmsConsent,
            LinkOnly = patient.LinkOnly,
            ProgramId = patient.ProgramId,
            ProgramStart = patient.ProgramId is null ? null : patient.ProgramStart,
            CheckInTime = patient.CheckInTime,
            BirthDate = patient.BirthDate,
            EmergencyContactName = patient.EmergencyContactName,
            EmergencyContactPhone = patient.EmergencyContactPhone,
            Email = patient.Email,
            EmailConsent = patient.EmailConsent,
        };
}
