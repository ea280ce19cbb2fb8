using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Screenings;

/// <summary>Copies an episode's first and latest totals onto the patient.</summary>
internal static class EpisodeScores
{
    public const string Phq = "phq-9";
    public const string Gad = "gad-7";

    public static async Task RefreshAsync(ClinicDb db, Patient patient)
    {
        await db.SaveChangesAsync();
        var since = patient.ReadmittedAt ?? DateTimeOffset.UnixEpoch;
        var scores = await db
            .Screenings.Where(screening =>
                screening.PatientId == patient.Id
                && screening.StartedAt >= since
                && screening.Status == ScreeningStatus.Completed
                && screening.Total != null
            )
            .OrderBy(screening => screening.StartedAt)
            .ThenBy(screening => screening.Id)
            .Select(screening => new
            {
                screening.Instrument,
                screening.Total,
                screening.StartedAt,
            })
            .ToListAsync();
        var (phq, gad) = (
            scores.FindAll(score => score.Instrument == Phq),
            scores.FindAll(score => score.Instrument == Gad)
        );
        (patient.FirstPhq, patient.LatestPhq, patient.PhqCount) = (
            phq.FirstOrDefault()?.Total,
            phq.LastOrDefault()?.Total,
            phq.Count
        );
        (patient.FirstGad, patient.LatestGad, patient.GadCount) = (
            gad.FirstOrDefault()?.Total,
            gad.LastOrDefault()?.Total,
            gad.Count
        );
        patient.InCareSince = scores
            .Select(score => score.StartedAt)
            .Append(patient.ReadmittedAt ?? patient.CreatedAt)
            .Min();
    }
}
