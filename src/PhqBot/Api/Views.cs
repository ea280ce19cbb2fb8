using PhqBot.Alerts;
using PhqBot.CheckIns;
using PhqBot.Conversations;
using PhqBot.Core.Dialog;
using PhqBot.Core.Scoring;
using PhqBot.Patients;
using PhqBot.Screenings;

namespace PhqBot.Api;

// What the API and the webhooks show. Programs rely on these names, so fields are only ever added.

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
    DateTimeOffset CreatedAt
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
            patient.CreatedAt
        );
}

internal sealed record ProgramView(
    Guid Id,
    string Name,
    IReadOnlyList<string> Instruments,
    bool Gated,
    Cadence Schedule,
    int Weeks
)
{
    public static ProgramView Of(CareProgram program) =>
        new(program.Id, program.Name, program.Instruments, program.Gated, program.Cadence, program.Weeks);
}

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
    DateTimeOffset? EndedAt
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
            screening.EndedAt
        );
}

internal sealed record AlertView(
    Guid Id,
    Guid? ScreeningId,
    Guid? PatientId,
    Priority Priority,
    AlertStatus Status,
    bool Test,
    int Reasons,
    DateTimeOffset RaisedAt,
    DateTimeOffset? AcknowledgedAt,
    string? AcknowledgedBy,
    DateTimeOffset? ResolvedAt,
    AlertOutcome? Outcome,
    string? Note
)
{
    public static AlertView Of(Alert alert) =>
        new(
            alert.Id,
            alert.ScreeningId,
            alert.PatientId,
            alert.Priority,
            alert.Status,
            alert.IsTest,
            alert.Reasons,
            alert.RaisedAt,
            alert.AcknowledgedAt,
            alert.AcknowledgedBy,
            alert.ResolvedAt,
            alert.Outcome,
            alert.Note
        );
}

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

internal sealed record TimelineEntry(
    DateTimeOffset At,
    AlertEventKind Kind,
    Concern? Concern,
    string Text,
    string? Detail
)
{
    public static TimelineEntry Of(AlertEvent entry) =>
        new(entry.At, entry.Kind, entry.Concern, AlertWords.Of(entry), entry.Detail);
}

internal sealed record ClinicianView(Guid Id, string Name, string? Email);
