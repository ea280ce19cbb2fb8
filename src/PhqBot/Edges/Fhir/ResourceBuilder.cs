using Hl7.Fhir.Model;
using Hl7.Fhir.Utility;
using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Fhir;

/// <summary>Patients and their screenings as FHIR resources.</summary>
internal sealed class ResourceBuilder(FhirIdentifiers identifiers, AppSettings settings)
{
    public Hl7.Fhir.Model.Patient PatientOf(Data.Entities.Patient patient) =>
        new()
        {
            Id = patient.Id.ToString(),
            Identifier =
            [
                new(identifiers.RecordNumberSystem, patient.ExternalId)
                {
                    Type = new("http://terminology.hl7.org/CodeSystem/v2-0203", "MR"),
                },
            ],
            Active = patient.Status != PatientStatus.Discharged,

            // Only as text: which word is the family name is not known.
            Name = [new() { Text = patient.Name }],
            Telecom = patient.Phone is null
                ? []
                : [new() { System = ContactPoint.ContactPointSystem.Phone, Value = patient.Phone }],
            Communication = [new() { Language = new("urn:ietf:bcp:47", patient.Language), Preferred = true }],
        };

    /// <param name="refer">Turns a reference to one of our own resources into the one that the reader knows it by.</param>
    public QuestionnaireResponse ResponseOf(FhirReport report, Func<string, string>? refer = null)
    {
        var screening = report.Screening;
        var instrument = report.Form.Instrument;
        var response = new QuestionnaireResponse
        {
            Id = report.Id,
            Identifier = new(FhirIdentifiers.ResultSystem, report.Id),
            Questionnaire = $"{identifiers.UrlOf(instrument)}|{instrument.Version}",
            Status = EnumUtility.ParseLiteral<QuestionnaireResponse.QuestionnaireResponseStatus>(report.Status.Value),
            Subject = Subject(report, refer),
            Source = Informant(report, refer),
            AuthoredElement = new(Local(screening.StartedAt)),
        };
        if (report.Items.Count > 0)
        {
            response.Item.Add(
                new()
                {
                    LinkId = Questionnaires.ItemsKey,
                    TextElement = instrument.Stem.ToText(screening.Language),
                    Item = [.. report.Items.Select(line => Answered(report, line))],
                }
            );
        }

        response.Item.AddRange(report.FollowUps.Append(report.Total).Select(line => Answered(report, line)));
        if (report.Sheet.Caveat is { } caveat)
        {
            response.Item.Add(
                new()
                {
                    LinkId = Questionnaires.CaveatKey,
                    Text = Questionnaires.CaveatText,
                    Answer = [new() { Value = new FhirString(caveat) }],
                }
            );
        }

        return response;
    }

    /// <inheritdoc cref="ResponseOf"/>
    public Observation ObservationOf(FhirReport report, ReportLine line, Func<string, string>? refer = null)
    {
        var screening = report.Screening;
        var question = line.Question;
        var isPanel = question == report.Form.Panel;
        var isTotal = question == report.Form.Total;
        var observation = new Observation
        {
            Id = report.IdOf(line),
            Identifier = [new(FhirIdentifiers.ResultSystem, report.IdOf(line))],
            Status = EnumUtility.ParseLiteral<ObservationStatus>(report.StatusOf(line).Value),
            Category =
            [
                new() { Coding = [new(FhirIdentifiers.Survey.System, FhirIdentifiers.Survey.Value, "Survey")] },
            ],

            // No display: that would have to be LOINC's own name for the code.
            Code = new() { Coding = [question.Code.ToCoding()], Text = question.Text.In(Catalog.DefaultLanguage) },
            Subject = Subject(report, refer),
            Performer = Informant(report, refer) is { } informant ? [informant] : [],
            Effective = new FhirDateTime(Local(screening.StartedAt)),
            Issued = screening.EndedAt is { } ended ? Local(ended) : null,
            Value = line.Answer is { } answer
                ? new CodeableConcept { Coding = [answer.ToCoding()], Text = answer.Text.In(Catalog.DefaultLanguage) }
                : null,
            DataAbsentReason = line.Absence is null
                ? null
                : new("http://terminology.hl7.org/CodeSystem/data-absent-reason", line.Absence),
            Note = (isPanel || isTotal) && report.Sheet.Caveat is { } caveat ? [new() { Text = caveat }] : [],
            HasMember = isPanel
                ? [.. report.Lines.Skip(1).Select(member => Reference($"Observation/{report.IdOf(member)}", refer))]
                : [],
            DerivedFrom = [Reference($"QuestionnaireResponse/{report.Id}", refer)],
        };
        if (isTotal && screening.Total is { } total)
        {
            observation.Value = new Quantity
            {
                Value = total,
                Unit = "score",
                System = "http://unitsofmeasure.org",
                Code = "{score}",
            };
            observation.Interpretation = [new() { Text = screening.Severity }];
        }

        return observation;
    }

    private static QuestionnaireResponse.ItemComponent Answered(FhirReport report, ReportLine line) =>
        new()
        {
            LinkId = line.Question.Key,
            TextElement = line.Question.Text.ToText(report.Screening.Language),
            Extension = line.Absence is null
                ? []
                : [new(FhirElements.Extensions + "data-absent-reason", new Code(line.Absence))],
            Answer = line.Absence is null
                ?
                [
                    new()
                    {
                        Value = line.Answer is { } answer ? answer.ToCoding() : new Integer(report.Screening.Total),
                    },
                ]
                : [],
        };

    private static ResourceReference Reference(string own, Func<string, string>? refer) =>
        new(refer?.Invoke(own) ?? own);

    private static ResourceReference? Subject(FhirReport report, Func<string, string>? refer) =>
        report.Screening.PatientId is { } id ? Reference($"Patient/{id}", refer) : null;

    /// <summary>Patients answer for themselves, but who gave an imported score is not known.</summary>
    private static ResourceReference? Informant(FhirReport report, Func<string, string>? refer) =>
        report.Screening.Channel == Channel.Import ? null : Subject(report, refer);

    /// <summary>With the clinic's offset, so that a reader who shows only the date shows the right one.</summary>
    private DateTimeOffset Local(DateTimeOffset time) =>
        time.ToOffset(
            TimeSpan.FromMinutes(
                settings.Clinic.Zone.GetUtcOffset(NodaTime.Instant.FromDateTimeOffset(time)).Seconds / 60
            )
        );
}
