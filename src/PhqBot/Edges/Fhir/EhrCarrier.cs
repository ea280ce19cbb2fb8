using System.Net;
using System.Text;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Fhir;

/// <summary>Pushes a finished screening to the EHR. The record is read at each try, so that a corrected record number takes effect.</summary>
internal sealed class EhrCarrier(
    IHttpClientFactory http,
    AppSettings settings,
    Database database,
    EhrTokens tokens,
    FhirSearch searches,
    ResourceBuilder resources,
    FhirIdentifiers identifiers
) : ICarrier
{
    public Carrier Kind => Carrier.Fhir;

    public async Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout)
    {
        if (settings.Fhir.PushUrl is null)
        {
            return new("It is no longer in the settings.") { IsFinal = true };
        }

        var id = Guid.Parse(envelope.Body);
        var found = await database.ReadAsync(db =>
            db.Screenings.Where(screening => screening.Id == id)
                .Join(
                    db.Patients,
                    screening => screening.PatientId,
                    patient => patient.Id,
                    (screening, patient) => new { Screening = screening, patient.ExternalId }
                )
                .SingleOrDefaultAsync(timeout)
        );
        if (found is null)
        {
            return new("The screening was erased before it could be sent.") { IsFinal = true };
        }

        var report = searches.ReportOf(found.Screening);
        var transaction = EhrTransaction.JsonOf(
            report,
            new(identifiers.RecordNumberSystem, found.ExternalId),
            resources
        );
        for (string? refused = null; ; )
        {
            var (token, failure) = await tokens.GetAsync(refused, timeout);
            if (failure is not null)
            {
                return failure;
            }

            using var request = new HttpRequestMessage(HttpMethod.Post, settings.Fhir.PushUrl)
            {
                Content = new StringContent(transaction, Encoding.UTF8, FhirResponses.MediaType),
            };
            request.Headers.Authorization = new("Bearer", token);
            request.Headers.Accept.Add(new(FhirResponses.MediaType));
            using var response = await http.CreateClient().SendAsync(request, timeout);
            if (response.StatusCode != HttpStatusCode.Unauthorized || refused is not null)
            {
                return await JudgeAsync(response, report, timeout);
            }

            refused = token;
        }
    }

    /// <summary>The EHR's own words are never passed on: they can quote the record number.</summary>
    private static async Task<Attempt> JudgeAsync(
        HttpResponseMessage response,
        FhirReport report,
        CancellationToken timeout
    ) =>
        response.StatusCode switch
        {
            HttpStatusCode.BadRequest
            or HttpStatusCode.NotFound
            or HttpStatusCode.PreconditionFailed
            or HttpStatusCode.UnprocessableEntity => new(
                $"It refused screening {report.Id} (HTTP {(int)response.StatusCode}). Check that exactly one of its patients has that patient's record number, and check Fhir:RecordNumberSystem and Fhir:PushUrl."
            ),
            _ when response.IsSuccessStatusCode
                    && !EhrTransaction.IsConfirmedBy(await response.Content.ReadAsStringAsync(timeout), report) => new(
                "It did not confirm the whole transaction. Check that Fhir:PushUrl is its FHIR base address."
            ),
            _ => Attempt.Of(response),
        };
}
