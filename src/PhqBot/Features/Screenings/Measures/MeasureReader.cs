using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Wording;

namespace PhqBot.Features.Screenings.Measures;

/// <summary>Works the measures out from the clinic's records. Someone with no date of birth is taken to be old enough.</summary>
internal sealed class MeasureReader(AppSettings settings)
{
    private const int YoungestAge = 12;

    public DateOnly DayOf(DateTimeOffset time) => Daytime.DateIn(time, settings.Clinic.Zone.Id);

    public async Task<List<Measure>> ReadAsync(ClinicDb db)
    {
        var births = await db
            .Patients.Where(patient => patient.BirthDate != null)
            .Select(patient => new { patient.Id, Born = patient.BirthDate!.Value })
            .ToDictionaryAsync(patient => patient.Id, patient => patient.Born);
        DateOnly OldEnoughFrom(Guid patientId) =>
            births.TryGetValue(patientId, out var born) ? born.AddYears(YoungestAge) : DateOnly.MinValue;

        return [.. await FollowedUpAsync(db, OldEnoughFrom), .. await OutcomesAsync(db, OldEnoughFrom)];
    }

    private async Task<IEnumerable<Measure>> FollowedUpAsync(ClinicDb db, Func<Guid, DateOnly> oldEnoughFrom)
    {
        var positives = await (
            from followUp in db.FollowUps
            join screening in db.Screenings on followUp.ScreeningId equals screening.Id
            where followUp.AlertId == null && followUp.PatientId != null && screening.Instrument.StartsWith("phq-")
            select new
            {
                PatientId = followUp.PatientId!.Value,
                At = screening.EndedAt ?? followUp.CreatedAt,
                screening.Instrument,
                screening.Total,
                followUp.DoneAt,
                followUp.Action,
            }
        ).ToListAsync();

        Measure Within(int days, string source) =>
            new(
                $"followed-up-{days}",
                $"Positive result followed up within {days} days",
                $"Each positive PHQ result of an enrolled patient, met if staff closed it within {days} days. {source}",
                "Not closed",
                [
                    .. from positive in positives
                    let day = DayOf(positive.At)
                    where day >= oldEnoughFrom(positive.PatientId)
                    let window = new Window(day, day.AddDays(days))
                    select new MeasureCase(
                        positive.PatientId,
                        day,
                        window,
                        positive.DoneAt is { } done && DayOf(done) <= window.Closes,
                        $"{positive.Instrument.ToUpperInvariant()} {positive.Total}",
                        positive.Action is { } action
                            ? $"{FollowUpWords.Of(action)}, day {Math.Max(0, DayOf(positive.DoneAt!.Value).DayNumber - day.DayNumber)}"
                            : null
                    ),
                ]
            );

        return [Within(2, "CMS2 counts its 2 days from the visit."), Within(30, "HEDIS DSF-E allows as long.")];
    }

    private async Task<IEnumerable<Measure>> OutcomesAsync(ClinicDb db, Func<Guid, DateOnly> oldEnoughFrom)
    {
        var scores = await db
            .Screenings.Where(screening =>
                screening.PatientId != null
                && screening.Instrument == EpisodeScores.Phq
                && screening.Status == ScreeningStatus.Completed
                && screening.Total != null
            )
            .Select(screening => new
            {
                PatientId = screening.PatientId!.Value,
                screening.StartedAt,
                Total = screening.Total!.Value,
            })
            .ToListAsync();
        var zone = settings.Clinic.Zone.Id;
        var outcomes = new OutcomeMeasures();
        foreach (var own in scores.GroupBy(score => score.PatientId))
        {
            var totals = own.OrderBy(score => score.StartedAt)
                .Select(score => new DatedTotal(Daytime.DateIn(score.StartedAt, zone), score.Total));
            outcomes.Add(own.Key, [.. totals], oldEnoughFrom(own.Key));
        }

        return outcomes.Measures;
    }
}
