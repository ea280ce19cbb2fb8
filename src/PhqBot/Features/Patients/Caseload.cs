using System.Linq.Expressions;
using PhqBot.Core.Scoring;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Patients;

/// <summary>Searching, filtering and sorting patients.</summary>
internal static class Caseload
{
    private const int WeeksToImprove = 10;

    public static IReadOnlyList<(string Key, string Label)> Filters { get; } =
    [
        ("", "Everyone"),
        ("mine", "Mine"),
        ("not-improved", "Not improved after 10 weeks"),
        ("overdue", "Overdue"),
        ("unreachable", "Unreachable"),
        ("discharged", "Discharged"),
    ];

    /// <summary>Every word must be somewhere in the name, record number or phone.</summary>
    public static IQueryable<Patient> Matching(this IQueryable<Patient> patients, string? search) =>
        Spelling
            .Plain(InputParser.Tidy(search) ?? "")
            .Split([' ', ',', '(', ')', '-', '.'], StringSplitOptions.RemoveEmptyEntries)
            .Take(6)
            .Aggregate(patients, (found, word) => found.Where(patient => patient.SearchText.Contains(word)));

    public static IQueryable<Patient> Filtered(
        this IQueryable<Patient> patients,
        string? filter,
        Guid me,
        DateTimeOffset now
    )
    {
        var (inCare, longAgo) = (
            patients.Where(patient => patient.Status != PatientStatus.Discharged),
            now.AddDays(-7 * WeeksToImprove)
        );
        return filter switch
        {
            "mine" => inCare.Where(patient => patient.ClinicianId == me),
            "not-improved" => inCare.Where(patient =>
                patient.InCareSince <= longAgo
                && (
                    (patient.FirstPhq >= Course.LowestBaseline && patient.LatestPhq * 2 > patient.FirstPhq)
                    || (patient.FirstGad >= Course.LowestBaseline && patient.LatestGad * 2 > patient.FirstGad)
                )
            ),
            "overdue" => inCare.Where(patient => patient.Status == PatientStatus.Active && patient.MissedInARow > 0),
            "unreachable" => inCare.Where(patient =>
                patient.Unreachable != null || patient.MissedInARow >= Patient.MissedTooMany
            ),
            "discharged" => patients.Where(patient => patient.Status == PatientStatus.Discharged),
            _ => inCare,
        };
    }

    /// <summary>Each order puts first those who most need a look, and last those with no value.</summary>
    public static IQueryable<Patient> Sorted(this IQueryable<Patient> patients, string? sort)
    {
        return sort switch
        {
            "phq" => Highest(patient => patient.LatestPhq ?? -1),
            "phq-change" => Highest(patient => patient.LatestPhq - patient.FirstPhq ?? -100),
            "gad" => Highest(patient => patient.LatestGad ?? -1),
            "gad-change" => Highest(patient => patient.LatestGad - patient.FirstGad ?? -100),
            "weeks" => patients.OrderBy(patient => patient.InCareSince).ThenBy(patient => patient.Id),
            "next" => patients
                .OrderBy(patient => patient.NextCheckInAt == null)
                .ThenBy(patient => patient.NextCheckInAt)
                .ThenBy(patient => patient.Id),
            _ => patients.OrderBy(patient => patient.SearchText),
        };

        IQueryable<Patient> Highest(Expression<Func<Patient, int>> value) =>
            patients.OrderByDescending(value).ThenBy(patient => patient.Id);
    }
}
