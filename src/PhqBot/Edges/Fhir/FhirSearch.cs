using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Core.Instruments;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Fhir;

/// <summary>Finds the rows that a search asks for, a page at a time.</summary>
internal sealed class FhirSearch(
    Database database,
    InstrumentArchive archive,
    Catalog catalog,
    FormCatalog forms,
    FhirIdentifiers identifiers,
    AppSettings settings
)
{
    private const int Batch = 200;
    private const int GuidLength = 36;

    public FhirReport ReportOf(Screening screening) => new(screening, forms.Of(archive.Of(screening)));

    /// <summary>The screening that an Observation's id, or its own, begins with.</summary>
    public static Guid ScreeningIdOf(string? id) => RowId(id?.Length > GuidLength ? id[..GuidLength] : id);

    /// <summary>What is not an id is the empty one, which matches no row.</summary>
    public static Guid RowId(string? id) => Guid.TryParseExact(id, "D", out var row) ? row : Guid.Empty;

    /// <summary>Today's instruments, or any that was ever asked if the search names a version.</summary>
    public async Task<Matches<Form>> QuestionnairesAsync(Query query)
    {
        var id = query.Filter("_id");
        var code = query.Filter("code");
        var version = query.Filter("version");
        var urls = query.Tokens("url");
        var instruments =
            query.All("version").Any() || urls.SelectMany(any => any).Any(url => url.System is not null)
                ? (
                    await database.ReadAsync(db =>
                        db.InstrumentVersions.Select(stored => new { stored.Instrument, stored.Version }).ToListAsync()
                    )
                ).ConvertAll(stored => archive.Find(stored.Instrument, stored.Version))
                : catalog.Instruments;
        var first = Cursor.Of(query)?.Line ?? 0;
        var found = instruments
            .Where(instrument =>
                id(new("", FhirIdentifiers.IdOf(instrument)))
                && code(identifiers.PanelOf(instrument))
                && version(new("", instrument.Version))
                && HasUrl(urls, instrument)
            )
            .OrderBy(instrument => (instrument.Id, instrument.Version))
            .Skip(first)
            .ToList();
        return new(
            [.. found.Take(query.Count).Select(forms.Of)],
            found.Count > query.Count ? new(Guid.Empty, Line: first + query.Count) : null
        );
    }

    public Task<Matches<Patient>> PatientsAsync(Query query) =>
        database.ReadAsync(async db =>
        {
            var first = Cursor.Of(query)?.Id ?? Guid.Empty;
            var patients = WithRecordNumber(db.Patients, query.Tokens("identifier"))
                .Where(patient => patient.Id >= first);
            foreach (var ids in query.Tokens("_id").Select(any => any.ConvertAll(token => RowId(token.Value))))
            {
                patients = patients.Where(patient => ids.Contains(patient.Id));
            }

            var found = await patients.OrderBy(patient => patient.Id).Take(query.Count + 1).ToListAsync();
            return new Matches<Patient>(
                [.. found.Take(query.Count)],
                found.Count > query.Count ? new(found[^1].Id) : null
            );
        });

    public Task<Matches<(FhirReport Report, ReportLine Line)>> ResponsesAsync(Query query, CancellationToken aborted)
    {
        var isNamed = NameFilter(query);
        var status = query.Filter("status");
        var urls = query.Tokens("questionnaire");
        return ScanAsync(
            query,
            "authored",
            (report, line) =>
                line.Question == report.Form.Total
                && isNamed(report.Id)
                && status(report.Status)
                && HasUrl(urls, report.Form.Instrument),
            aborted
        );
    }

    public Task<Matches<(FhirReport Report, ReportLine Line)>> ObservationsAsync(Query query, CancellationToken aborted)
    {
        var isNamed = NameFilter(query);
        var status = query.Filter("status");
        var code = query.Filter("code");
        var isSurvey = query.Filter("category")(FhirIdentifiers.Survey);
        return ScanAsync(
            query,
            "date",
            (report, line) =>
                isSurvey && code(line.Question.Code) && status(report.StatusOf(line)) && isNamed(report.IdOf(line)),
            aborted
        );
    }

    private static Func<string, bool> NameFilter(Query query)
    {
        var id = query.Filter("_id");
        var identifier = query.Filter("identifier");
        return name => id(new("", name)) && identifier(new(FhirIdentifiers.ResultSystem, name));
    }

    /// <summary>In order, from the cursor's screening on.</summary>
    private static IQueryable<Screening> From(IQueryable<Screening> screenings, Cursor? cursor, string? sort)
    {
        var id = cursor?.Id ?? Guid.Empty;
        var at = cursor?.At ?? default;
        if (sort is null)
        {
            var rest = cursor is null ? screenings : screenings.Where(screening => screening.Id >= id);
            return rest.OrderBy(screening => screening.Id);
        }

        if (sort is ['-', ..])
        {
            var older = cursor is null
                ? screenings
                : screenings.Where(screening =>
                    screening.StartedAt < at || (screening.StartedAt == at && screening.Id <= id)
                );
            return older
                .OrderByDescending(screening => screening.StartedAt)
                .ThenByDescending(screening => screening.Id);
        }

        var newer = cursor is null
            ? screenings
            : screenings.Where(screening =>
                screening.StartedAt > at || (screening.StartedAt == at && screening.Id >= id)
            );
        return newer.OrderBy(screening => screening.StartedAt).ThenBy(screening => screening.Id);
    }

    /// <summary>Observations are not stored, so the database narrows the screenings and the rest is tested here, a batch at a time.</summary>
    private Task<Matches<(FhirReport Report, ReportLine Line)>> ScanAsync(
        Query query,
        string dateName,
        Func<FhirReport, ReportLine, bool> isWanted,
        CancellationToken aborted
    ) =>
        database.ReadAsync(async db =>
        {
            var screenings = Narrow(db, query, dateName);
            var sort = query.One("_sort");
            RefusalException.ThrowIfAny(
                (
                    "_sort",
                    sort is null || sort == dateName || sort == $"-{dateName}",
                    $"The parameter '_sort' must be {dateName} or -{dateName}."
                )
            );
            List<(FhirReport, ReportLine)> found = [];
            for (var cursor = Cursor.Of(query); ; )
            {
                var batch = await From(screenings, cursor, sort).Take(Batch + 1).ToListAsync(aborted);
                foreach (var report in batch.Take(Batch).Select(ReportOf))
                {
                    foreach (
                        var (index, line) in report
                            .Lines.Index()
                            .Skip(report.Screening.Id == cursor?.Id ? cursor.Line : 0)
                            .Where(each => isWanted(report, each.Item))
                    )
                    {
                        if (found.Count == query.Count)
                        {
                            return new Matches<(FhirReport, ReportLine)>(
                                found,
                                new(report.Screening.Id, report.Screening.StartedAt, index)
                            );
                        }

                        found.Add((report, line));
                    }
                }

                if (batch.Count <= Batch)
                {
                    return new(found, null);
                }

                cursor = new(batch[^1].Id, batch[^1].StartedAt);
            }
        });

    private IQueryable<Screening> Narrow(ClinicDb db, Query query, string dateName)
    {
        var screenings = query
            .All(dateName)
            .Aggregate(db.Screenings.AsQueryable(), (rows, date) => DateFilter.Apply(rows, date, settings.Clinic.Zone));
        foreach (
            var ids in query
                .Tokens("patient", "subject", "patient:Patient", "subject:Patient")
                .Select(any => any.ConvertAll(PatientIdOf))
        )
        {
            screenings = screenings.Where(screening => ids.Contains(screening.PatientId));
        }

        if (query.Tokens("patient.identifier", "subject.identifier") is { Count: > 0 } recordNumbers)
        {
            var ids = WithRecordNumber(db.Patients, recordNumbers).Select(patient => (Guid?)patient.Id);
            screenings = screenings.Where(screening => ids.Contains(screening.PatientId));
        }

        foreach (
            var ids in query
                .Tokens("_id", "identifier")
                .Where(any => any.All(token => token.Value is not null))
                .Select(any => any.ConvertAll(token => ScreeningIdOf(token.Value)))
        )
        {
            screenings = screenings.Where(screening => ids.Contains(screening.Id));
        }

        return screenings;
    }

    private Guid? PatientIdOf(Token reference) =>
        reference is { System: null, Value: { } text }
            ? RowId(
                text.Replace($"{identifiers.Root}/", "", StringComparison.Ordinal).Split('/') switch
                {
                    [var id] => id,
                    ["Patient", var id] => id,
                    _ => null,
                }
            )
            : throw RefusalException.Of(
                "patient",
                "A patient is an id or Patient/id. To search by record number, use patient.identifier."
            );

    private IQueryable<Patient> WithRecordNumber(IQueryable<Patient> patients, List<List<Token>> wanted) =>
        wanted
            .Select(any =>
                any.Where(token => token.System is null || token.System == identifiers.RecordNumberSystem)
                    .Select(token => token.Value)
                    .ToList()
            )
            .Where(numbers => !numbers.Contains(null))
            .Aggregate(patients, (rows, numbers) => rows.Where(patient => numbers.Contains(patient.ExternalId)));

    /// <summary>A canonical URL has its version after the bar, where a token has its value.</summary>
    private bool HasUrl(List<List<Token>> wanted, Instrument instrument) =>
        wanted.All(any =>
            any.Exists(url =>
                (url.System ?? url.Value) is var address
                && (
                    address == identifiers.UrlOf(instrument)
                    || address == $"Questionnaire/{FhirIdentifiers.IdOf(instrument)}"
                    || address == FhirIdentifiers.IdOf(instrument)
                )
                && (url.System is null || url.Value == instrument.Version)
            )
        );
}
