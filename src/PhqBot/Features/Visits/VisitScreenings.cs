using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Core.Instruments;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Visits;

/// <summary>What is asked before a visit, and which screenings count for one.</summary>
internal sealed class VisitScreenings(Catalog catalog, AppSettings settings)
{
    private readonly Instrument[] _instruments =
    [
        .. settings
            .Visits.Instruments.DefaultIfEmpty(settings.Screening.Instrument)
            .Select(id =>
                catalog.FindInstrument(id)
                ?? throw new UserException(
                    $"Visits:Instruments can list only: {string.Join(", ", catalog.Instruments.Select(known => known.Id))}."
                )
            )
            .Distinct(),
    ];

    /// <summary>Those begun on the day of a visit or in the set number of days before it, on the clinic's calendar.</summary>
    public IQueryable<Screening> CountingFor(ClinicDb db, DateOnly day)
    {
        var zone = settings.Clinic.Zone.Id;
        var from = Daytime.At(day.AddDays(-settings.Visits.RecentDays), TimeOnly.MinValue, zone);
        var until = Daytime.At(day.AddDays(1), TimeOnly.MinValue, zone);
        return db.Screenings.Where(screening => screening.StartedAt >= from && screening.StartedAt < until);
    }

    /// <summary>The instruments for which one patient's screenings hold no result.</summary>
    public string[] MissingFrom(IEnumerable<Screening> screenings) =>
        [
            .. _instruments
                .Where(instrument => !screenings.Any(screening => StandsFor(screening, instrument)))
                .Select(instrument => instrument.Id),
        ];

    public async Task<string[]> MissingForAsync(ClinicDb db, Appointment visit) =>
        MissingFrom(
            await CountingFor(db, Daytime.DateIn(visit.StartsAt, settings.Clinic.Zone.Id))
                .Where(screening => screening.PatientId == visit.PatientId)
                .ToListAsync()
        );

    /// <summary>A negative PHQ-2 stands for the PHQ-9 that it spared them. A positive one does not.</summary>
    private bool StandsFor(Screening screening, Instrument instrument) =>
        screening.Total is not null
        && (
            screening.Instrument == instrument.Id
            || (
                screening.Instrument == instrument.Gate
                && screening.Severity == catalog.Instrument(instrument.Gate).Bands[0].Name
            )
        );
}
