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
        var phq = scores.FindAll(score => score.Instrument == Phq);
        var gad = scores.FindAll(score => score.Instrument == Gad);
        patient.FirstPhq = phq.FirstOrDefault()?.Total;
        patient.LatestPhq = phq.LastOrDefault()?.Total;
        patient.PhqCount = phq.Count;
        patient.FirstGad = gad.FirstOrDefault()?.Total;
        patient.LatestGad = gad.LastOrDefault()?.Total;
        patient.GadCount = gad.Count;
        patient.InCareSince = scores
            .Select(score => score.StartedAt)
            .Append(patient.ReadmittedAt ?? patient.CreatedAt)
            .Min();
    }
}
