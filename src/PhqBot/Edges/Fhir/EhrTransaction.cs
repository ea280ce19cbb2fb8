using System.Text.Json;
using Hl7.Fhir.Model;
using Hl7.Fhir.Serialization;

namespace PhqBot.Edges.Fhir;

/// <summary>A screening as one FHIR transaction, which is safe to send any number of times.</summary>
internal static class EhrTransaction
{
    /// <summary>
    /// The patient is a conditional reference, so the EHR refuses it all unless exactly one patient has the record number, and its Patient is never written.
    /// Each result is a conditional create, so a repeat neither adds a copy nor undoes a clinician's correction.
    /// </summary>
    public static string JsonOf(FhirReport report, Term recordNumber, ResourceBuilder resources)
    {
        var references = report
            .Lines.Select(line => $"Observation/{report.IdOf(line)}")
            .Append($"QuestionnaireResponse/{report.Id}")
            .ToDictionary(own => own, _ => $"urn:uuid:{Guid.NewGuid()}");
        references[$"Patient/{report.Screening.PatientId}"] = $"Patient?identifier={recordNumber.ForQuery}";
        List<Resource> results =
        [
            resources.ResponseOf(report, Refer),
            .. report.Lines.Reverse().Select(line => resources.ObservationOf(report, line, Refer)),
        ];
        return new Bundle { Type = Bundle.BundleType.Transaction, Entry = results.ConvertAll(Create) }.ToJson();

        string Refer(string own) => references[own];

        Bundle.EntryComponent Create(Resource resource)
        {
            (var id, resource.Id) = (resource.Id!, null);
            return new()
            {
                FullUrl = Refer($"{resource.TypeName}/{id}"),
                Resource = resource,
                Request = new()
                {
                    Method = Bundle.HTTPVerb.POST,
                    Url = resource.TypeName,
                    IfNoneExist = $"identifier={new Term(FhirIdentifiers.ResultSystem, id).ForQuery}",
                },
            };
        }
    }

    /// <summary>A 200 is not enough: it may come from a sign-in page, or from a server that stored only a part.</summary>
    public static bool IsConfirmedBy(string answer, FhirReport report)
    {
        try
        {
            return JsonSerializer.Deserialize<Receipt>(answer, WireFormat.Json)
                    is { Type: "transaction-response", Entry: { } entries }
                && entries.Count == report.Lines.Count + 1
                && entries.All(entry => entry?.Response?.Status is ['2', ..]);
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private sealed record Receipt(string? Type, IReadOnlyList<ReceiptEntry?>? Entry);

    private sealed record ReceiptEntry(Outcome? Response);

    private sealed record Outcome(string? Status);
}
