using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.CheckIns;

/// <summary>When a program's check-ins fall. Each is counted from the start date, so a late one does not shift the rest.</summary>
internal sealed class Schedule(AppSettings settings)
{
    public const string Discharge = "discharge";
    private const string Intake = "intake";
    private const int MonthsBetweenMilestones = 3;
    private const int LastMilestone = 4;

    // After a late check-in, one that would follow this closely is left out.
    private static readonly TimeSpan LeastGap = TimeSpan.FromDays(3);

    public void Plan(Patient patient, CareProgram? program) =>
        patient.NextCheckInAt =
            program is null || patient.Status != PatientStatus.Active
                ? null
                : TimeOf(patient, program, patient.NextOccurrence);

    /// <summary>Moves past everything that is due, so that downtime leaves no backlog.</summary>
    /// <returns>The time point of the latest check-in that was due.</returns>
    public string TakeDue(Patient patient, CareProgram program, DateTimeOffset now)
    {
        var occurrence = patient.NextOccurrence;
        while (TimeOf(patient, program, occurrence + 1) <= now + LeastGap)
        {
            occurrence++;
        }

        patient.NextOccurrence = occurrence + 1;
        Plan(patient, program);
        return (occurrence, program.Cadence) switch
        {
            (0, _) => Intake,
            (_, Cadence.Milestones) => $"{occurrence * MonthsBetweenMilestones}-months",
            _ => $"week-{occurrence * program.Weeks}",
        };
    }

    /// <summary>After a program's schedule changes, someone who has begun it goes on from its next date.</summary>
    public void Retime(Patient patient, CareProgram program, DateTimeOffset now)
    {
        if (patient.NextOccurrence > 0)
        {
            patient.NextOccurrence = 1;
            while (TimeOf(patient, program, patient.NextOccurrence) <= now)
            {
                patient.NextOccurrence++;
            }
        }

        Plan(patient, program);
    }

    private DateTimeOffset? TimeOf(Patient patient, CareProgram program, int occurrence)
    {
        DateOnly? date = program.Cadence switch
        {
            Cadence.EveryNWeeks => patient.ProgramStart.AddDays(7 * program.Weeks * occurrence),
            Cadence.Milestones when occurrence <= LastMilestone => patient.ProgramStart.AddMonths(
                MonthsBetweenMilestones * occurrence
            ),
            _ => occurrence == 0 ? patient.ProgramStart : null,
        };
        return date is { } day
            ? Daytime.At(day, patient.CheckInTime ?? settings.CheckIns.Time, patient.TimeZone)
            : null;
    }
}
