using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Data.Wording;
using PhqBot.Features.CheckIns;

namespace PhqBot.Features.Visits;

/// <summary>One day's visits, each with its results or what is missing.</summary>
internal sealed class DayList(
    VisitScreenings screenings,
    VisitInviter inviter,
    InvitationRules rules,
    InstrumentArchive archive,
    AppSettings settings
)
{
    /// <summary>In order of time, with the cancelled ones last.</summary>
    public async Task<List<VisitLine>> LoadAsync(ClinicDb db, DateOnly day)
    {
        var visits = VisitsOn(db, day);
        var coming = visits.Select(visit => visit.PatientId);
        var booked = await visits
            .Join(
                db.Patients,
                visit => visit.PatientId,
                patient => patient.Id,
                (visit, patient) => new { Visit = visit, Patient = patient }
            )
            .OrderBy(row => row.Visit.CancelledAt != null)
            .ThenBy(row => row.Visit.StartsAt)
            .ThenBy(row => row.Patient.SearchText)
            .ToListAsync();
        var recent = screenings
            .CountingFor(db, day)
            .Where(screening => coming.Contains(screening.PatientId!.Value))
            .OrderByDescending(screening => screening.StartedAt);
        var shown = (await recent.ToListAsync()).ToLookup(screening => screening.PatientId);

        // The front desk sees no result, but must know whether there is one.
        var taken = (await recent.IgnoreQueryFilters().ToListAsync()).ToLookup(screening => screening.PatientId);
        var toReview = await db
            .FollowUps.Where(followUp => followUp.DoneAt == null && followUp.AlertId == null)
            .Where(followUp => coming.Contains(followUp.PatientId!.Value))
            .Select(followUp => followUp.ScreeningId)
            .ToHashSetAsync();
        var open = await db
            .CheckIns.Where(checkIn => checkIn.EndedAt == null && coming.Contains(checkIn.PatientId))
            .ToDictionaryAsync(checkIn => checkIn.PatientId);
        var alerts = await db
            .Alerts.Where(alert => alert.ResolvedAt == null && coming.Contains(alert.PatientId!.Value))
            .OrderByDescending(alert => alert.Priority)
            .ToListAsync();
        var optedOut = await InvitationRules.OptedOutAsync(db, booked.Select(row => row.Patient));
        return booked.ConvertAll(row =>
        {
            var patient = row.Patient;
            var missing = screenings.MissingFrom(taken[patient.Id]);
            return new VisitLine(row.Visit, patient, SheetsOf(shown[patient.Id]), missing)
            {
                OpenCheckIn = open.GetValueOrDefault(patient.Id),
                ToReview = toReview,
                OpenAlert = alerts.Find(alert => alert.PatientId == patient.Id),
                Obstacle = missing is [] ? null : inviter.Obstacle(patient, missing, optedOut),
                CanAnswerHere =
                    rules.SuitedTo(patient, missing) is not [] && patient.PhoneDoubt != PhoneDoubt.ReportedDeath,
            };
        });
    }

    private IQueryable<Appointment> VisitsOn(ClinicDb db, DateOnly day)
    {
        var from = Daytime.At(day, TimeOnly.MinValue, settings.Clinic.Zone.Id);
        var until = Daytime.At(day.AddDays(1), TimeOnly.MinValue, settings.Clinic.Zone.Id);
        return db.Appointments.Where(visit => visit.StartsAt >= from && visit.StartsAt < until);
    }

    /// <summary>Each instrument's latest total, or else how far they got, and every screening whose safety item was raised.</summary>
    private List<ScreeningSheet> SheetsOf(IEnumerable<Screening> newestFirst) =>
        [
            .. newestFirst
                .OrderByDescending(screening => screening.Total is not null)
                .DistinctBy(screening => screening.Instrument)
                .Union(newestFirst.Where(screening => screening.SafetyItemRaised))
                .OrderByDescending(screening => Daytime.DateIn(screening.StartedAt, settings.Clinic.Zone.Id))
                .ThenBy(screening => screening.Id)
                .Select(screening => new ScreeningSheet(screening, archive.Of(screening))),
        ];
}
