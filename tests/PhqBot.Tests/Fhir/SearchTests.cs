using PhqBot.Core.Dialog;

namespace PhqBot.Tests.Fhir;

public class SearchTests(FhirClinic fhir) : IClassFixture<FhirClinic>
{
    [Theory]
    [InlineData("patient={id}&code=55758-7", "1 2 3")]
    [InlineData(
        "subject=Patient/{id}&code=http://loinc.org|55758-7&category=survey&_format=application/fhir+json",
        "1 2 3"
    )]
    [InlineData("subject:Patient={id}&code=55758-7,gad-2-total&_format=json", "1 2 3 6")]
    [InlineData("patient={root}/Patient/{id}&code=55758-7&_sort=-date&_count=1", "1 3 2")]
    [InlineData("patient.identifier={number}&code=55758-7&_sort=date&_count=2", "2 3 1")]
    [InlineData("patient.identifier=urn:other|{number}", "")]
    [InlineData("patient=Group/{id}", "")]
    [InlineData("patient=nobody", "")]
    [InlineData("patient={id}&category=laboratory", "")]
    [InlineData("patient={id}&code=http://snomed.info/sct|55758-7", "")]
    [InlineData("patient={id}&code=55758-7&code=gad-2-total", "")]
    [InlineData("patient={id}&code=55758-7&status=preliminary", "")]
    [InlineData("patient={id}&code=55758-7&date=2027-01-12", "2")]
    [InlineData("patient={id}&code=55758-7&date=gt2027-01-12&date=le2027-01", "3")]
    [InlineData("patient={id}&code=55758-7&date=ne2027-01", "1")]
    [InlineData("patient={id}&code=55758-7&date=2027-01-12T10:00", "2")]
    [InlineData("patient={id}&code=55758-7&date=lt2027-01-12T16:00:01+01:00", "2")]
    [InlineData("patient={id}&code=55758-7&date=lt2027-01-12T15:00:00.000Z", "")]
    [InlineData("patient={id}&code=55758-7&date=ge0001-01-01&date=le9999-12-31", "1 2 3")]
    [InlineData("_id={first}-total", "1")]
    [InlineData("identifier={first}-total", "1")]
    public async Task Observations_are_found_as_clients_ask_for_them(string search, string totals)
    {
        var patient = await fhir.NewPatientAsync();
        var first = await fhir.StoreAsync(patient, "phq-2", "01", days: 30);
        await fhir.StoreAsync(patient, "phq-2", "11");
        await fhir.StoreAsync(await fhir.NewPatientAsync(), "phq-2", "22");
        await fhir.StoreAsync(patient, "phq-2", "12", days: 1);
        await fhir.StoreAsync(patient, "gad-2", "33");
        (string Name, object? Value)[] blanks =
        [
            ("{id}", patient),
            ("{first}", first),
            ("{root}", $"{fhir.Clinic.Url}/fhir"),
            ("{number}", (await fhir.Clinic.CallAsync($"patients/{patient}"))["externalId"]),
        ];

        var found = await fhir.SearchAsync(
            "Observation?"
                + blanks.Aggregate(search, (text, blank) =>
                    text.Replace(blank.Name, $"{blank.Value}", StringComparison.Ordinal)
                ),
            validate: false
        );

        Assert.Equal(totals, string.Join(' ', found.Select(each => each.At("valueQuantity.value"))));
    }

    [Fact]
    public async Task Pages_split_a_screening_without_losing_or_repeating_a_line()
    {
        var patient = await fhir.NewPatientAsync();
        await fhir.StoreAsync(patient, "phq-2", "01");
        var open = await fhir.StoreAsync(patient, "gad-2", "1", ScreeningStatus.InProgress);

        var whole = await fhir.GetAsync($"Observation?patient={patient}", validate: false);

        Assert.Equal("8", whole.At("total"));
        Assert.Equal(
            whole.Resources().Select(each => each.At("id")),
            (await fhir.SearchAsync($"Observation?patient={patient}&_count=3")).Select(each => each.At("id"))
        );
        Assert.Equal(2, (await fhir.SearchAsync($"QuestionnaireResponse?subject={patient}&_count=1")).Count);
        Assert.Equal(
            $"{open}",
            Assert
                .Single(
                    await fhir.SearchAsync(
                        $"QuestionnaireResponse?patient={patient}&questionnaire=gad-2&status=in-progress&authored=2027"
                    )
                )
                .At("id")
        );
    }

    [Fact]
    public async Task A_match_is_found_behind_hundreds_that_do_not_match()
    {
        var patient = await fhir.NewPatientAsync();
        var phq2 = Core.Content.Catalog.BuiltIn.Instrument("phq-2");
        await fhir.Clinic.Database.WriteAsync(db =>
            db.Screenings.AddRangeAsync(
                Enumerable
                    .Range(0, 400)
                    .Select(_ =>
                        new Data.Entities.Screening
                        {
                            PatientId = patient,
                            Language = "en",
                            StartedAt = TestClinic.Start,
                        }.RecordTotal(phq2, 1)
                    )
            )
        );
        var last = await fhir.StoreAsync(patient, "gad-2", "33");

        Assert.Equal(
            $"{last}-total",
            Assert.Single(await fhir.SearchAsync($"Observation?patient={patient}&code=gad-2-total")).At("id")
        );
    }

    [Theory]
    [InlineData("Observation?patientId=1", 400, "'patientId' is not supported")]
    [InlineData("Observation?code:not=44261-6", 400, "'code:not' is not supported")]
    [InlineData("Observation?_include=Observation:patient", 400, "'_include' is not supported")]
    [InlineData("Observation?a%00%1Bb=1", 400, "is not supported")]
    [InlineData("Observation?patient=", 400, "needs a value")]
    [InlineData("Observation?date=2027-02-30", 400, "A date must be")]
    [InlineData("Observation?category=laboratory&date=ap2027", 400, "A date must be")]
    [InlineData("Observation?_count=0", 400, "_count")]
    [InlineData("Observation?_sort=code", 400, "_sort")]
    [InlineData("Observation?_cursor=7", 400, "next link")]
    [InlineData("Patient?name=Dana", 400, "'name' is not supported")]
    [InlineData("Questionnaire/phq-9?_summary=true", 400, "'_summary' is not supported")]
    [InlineData("Patient?_format=xml", 406, "Only JSON")]
    [InlineData("Patient/7", 404, "nothing at this address")]
    [InlineData("Condition", 404, "nothing at this address")]
    public async Task What_is_not_supported_is_refused_by_name(string path, int status, string cause) =>
        Assert.Contains(cause, (await fhir.GetAsync(path, (HttpStatusCode)status)).At("issue.0.diagnostics"));

    [Fact]
    public async Task Only_the_metadata_is_open_and_none_of_it_is_in_the_OpenAPI_document()
    {
        var served = (await fhir.GetAsync("metadata", client: fhir.Clinic.Http))["rest"]![0]!["resource"]!
            .AsArray()
            .Select(each => each.At("type"))
            .ToList();

        Assert.Equal(["Questionnaire", "Patient", "QuestionnaireResponse", "Observation"], served);
        foreach (var path in served.SelectMany(type => new[] { type!, $"{type}/1" }))
        {
            Assert.Equal(
                "login",
                (await fhir.GetAsync(path, HttpStatusCode.Unauthorized, fhir.Clinic.Http)).At("issue.0.code")
            );
        }

        Assert.DoesNotContain("/fhir", await fhir.Clinic.Http.GetStringAsync("/openapi/v1.json"));
    }

    [Fact]
    public async Task Text_stays_text_and_every_read_is_audited_without_it()
    {
        const string Name = "Zoë \"<script>\" O'Brien";
        var patient = (Guid)
            (await fhir.Clinic.CallAsync("patients", new { externalId = @"A|1,2&b\3", name = Name }))["id"]!;
        var id = await fhir.StoreAsync(patient, "phq-2", "01");

        Assert.Equal(
            Name,
            Assert
                .Single(await fhir.SearchAsync($"Patient?identifier={Uri.EscapeDataString(@"A\|1\,2&b\\3")}"))
                .At("name.0.text")
        );
        string[] reads =
        [
            $"Patient/{patient}",
            $"QuestionnaireResponse/{id}",
            $"Observation/{id}-1",
            $"QuestionnaireResponse?_id={id}",
            $"Observation?patient={patient}",
        ];
        foreach (var read in reads)
        {
            await fhir.GetAsync(read, validate: false);
        }

        var audited = await fhir.Clinic.ReadAsync(db =>
            db.Audit.Where(entry => entry.PatientId == patient && entry.Action.Contains("/fhir"))
                .OrderBy(entry => entry.Id)
                .Select(entry => entry.Action)
                .ToListAsync()
        );
        Assert.Equal(reads.Prepend("Patient").Select(read => $"Read /fhir/{read.Split('?')[0]}"), audited);
    }
}
