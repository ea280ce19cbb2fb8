using PhqBot.Core.Content;

namespace PhqBot.Edges.Fhir;

/// <summary>One request to read or search. Patient data is returned only once the read is in the audit log.</summary>
internal sealed record FhirCall(
    HttpContext Context,
    Database Database,
    Catalog Catalog,
    FhirSearch Searches,
    FormCatalog Forms,
    ResourceBuilder Resources,
    FhirIdentifiers Naming,
    TimeProvider Clock
)
{
    private HttpRequest Request => Context.Request;

    public IResult Metadata() =>
        FhirResponses.Of(Capabilities.Statement(Naming.Root, Clock.GetUtcNow()), new Query(Request).IsPretty);

    public IResult ReadQuestionnaire(string id) =>
        FhirResponses.Of(
            Questionnaires.Of(
                Forms.Of(
                    Catalog.Instruments.FirstOrDefault(instrument => FhirIdentifiers.IdOf(instrument) == id)
                        ?? throw NotFound()
                ),
                Naming
            ),
            new Query(Request).IsPretty
        );

    public async Task<IResult> ReadPatientAsync(string id)
    {
        var query = new Query(Request);
        var patient = await Database.ReadAsync(db => db.Patients.GetAsync(FhirSearch.RowId(id)));
        await AuditAsync([(patient.Id, null)]);
        return FhirResponses.Of(Resources.PatientOf(patient), query.IsPretty);
    }

    public async Task<IResult> ReadResponseAsync(string id)
    {
        var query = new Query(Request);
        var report = await LoadAsync(FhirSearch.RowId(id));
        await AuditAsync([(report.Screening.PatientId, report.Screening.Id)]);
        return FhirResponses.Of(Resources.ResponseOf(report), query.IsPretty);
    }

    public async Task<IResult> ReadObservationAsync(string id)
    {
        var query = new Query(Request);
        var report = await LoadAsync(FhirSearch.ScreeningIdOf(id));
        var line = report.Lines.FirstOrDefault(each => report.IdOf(each) == id) ?? throw NotFound();
        await AuditAsync([(report.Screening.PatientId, report.Screening.Id)]);
        return FhirResponses.Of(Resources.ObservationOf(report, line), query.IsPretty);
    }

    public async Task<IResult> SearchQuestionnairesAsync(string type)
    {
        var query = Capabilities.SearchOf(type, Request);
        var found = await Searches.QuestionnairesAsync(query);
        return FhirResponses.Page(found, form => Questionnaires.Of(form, Naming), Naming.Root, type, Request, query);
    }

    public async Task<IResult> SearchPatientsAsync(string type)
    {
        var query = Capabilities.SearchOf(type, Request);
        var found = await Searches.PatientsAsync(query);
        await AuditAsync([.. found.Items.Select(patient => ((Guid?)patient.Id, (Guid?)null))]);
        return FhirResponses.Page(found, Resources.PatientOf, Naming.Root, type, Request, query);
    }

    public async Task<IResult> SearchResponsesAsync(string type)
    {
        var query = Capabilities.SearchOf(type, Request);
        var found = await Searches.ResponsesAsync(query, Context.RequestAborted);
        await AuditAsync(found);
        return FhirResponses.Page(
            found,
            match => Resources.ResponseOf(match.Report),
            Naming.Root,
            type,
            Request,
            query
        );
    }

    public async Task<IResult> SearchObservationsAsync(string type)
    {
        var query = Capabilities.SearchOf(type, Request);
        var found = await Searches.ObservationsAsync(query, Context.RequestAborted);
        await AuditAsync(found);
        return FhirResponses.Page(
            found,
            match => Resources.ObservationOf(match.Report, match.Line),
            Naming.Root,
            type,
            Request,
            query
        );
    }

    private static BadHttpRequestException NotFound() =>
        new("There is nothing at this address.", StatusCodes.Status404NotFound);

    private async Task<FhirReport> LoadAsync(Guid id) =>
        Searches.ReportOf(await Database.ReadAsync(db => db.Screenings.GetAsync(id)));

    /// <summary>An entry for each patient, and for each walk-in screening.</summary>
    private Task AuditAsync(Matches<(FhirReport Report, ReportLine Line)> found) =>
        AuditAsync([
            .. found
                .Items.Select(match => match.Report.Screening)
                .Select(screening => (screening.PatientId, screening.PatientId is null ? screening.Id : (Guid?)null))
                .Distinct(),
        ]);

    /// <summary>Without the query, which can hold a record number.</summary>
    private Task AuditAsync(IReadOnlyList<(Guid? PatientId, Guid? RecordId)> seen) =>
        Database.WriteAsync(db =>
        {
            foreach (var (patientId, recordId) in seen.DefaultIfEmpty())
            {
                db.Record(Context.User.Identity!.Name!, $"Read {Request.Path}", Clock.GetUtcNow(), patientId, recordId);
            }

            return Task.CompletedTask;
        });
}
