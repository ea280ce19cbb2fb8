using Microsoft.AspNetCore.Http;
using PhqBot.Core.Content;
using PhqBot.Data.Entities;
using PhqBot.Features.Screenings;

namespace PhqBot.Tests.Fhir;

public sealed class PushTests : IAsyncLifetime
{
    private const string RecordNumber = @"MR 7|1,2&x=\$é+";

    private readonly TestClinic _clinic = new();
    private readonly StandInEhr _ehr = new();
    private Guid _patient;
    private int _finished;

    public async ValueTask InitializeAsync()
    {
        _clinic.Outside.Answer = _ehr.Answer;
        await _clinic.RunAsync(
            ("Fhir:PushUrl", "{outside}/ehr"),
            ("Fhir:TokenUrl", "{outside}/token"),
            ("Fhir:ClientId", "phqbot"),
            ("Fhir:ClientSecret", StandInEhr.Secret),
            ("Fhir:Scope", "system/*.write"),
            ("Fhir:RecordNumberSystem", StandInEhr.RecordNumbers)
        );
        _patient = (Guid)
            (await _clinic.CallAsync("patients", new { externalId = RecordNumber, name = "Dana Whitlock" }))["id"]!;
        _ehr.Patients.AddRange([("other", "MR 7"), ("dana", RecordNumber)]);
    }

    public ValueTask DisposeAsync() => _clinic.DisposeAsync();

    [Fact]
    public async Task A_retry_after_a_lost_receipt_makes_no_duplicate_and_undoes_no_correction()
    {
        _ehr.AfterCommit = Results.StatusCode(504);
        await FinishAsync();
        _ehr.Stored.Values.Single(each => each.At("valueQuantity.value") == "3")["status"] = "amended";

        _ehr.AfterCommit = Results.Text("<html>Sign in</html>", "text/html");
        await _clinic.PassAsync(TimeSpan.FromMinutes(1));
        Assert.Contains("did not confirm", await ProblemAsync());

        _ehr.AfterCommit = null;
        await _clinic.RunAsync(("PublicUrl", "https://screening.example.org"));
        await _clinic.PassAsync(TimeSpan.FromMinutes(1));

        Assert.Equal(0, await WaitingAsync());
        Assert.Equal(
            [
                "QuestionnaireResponse completed",
                "Observation amended",
                "Observation final",
                "Observation final",
                "Observation final",
            ],
            _ehr.Stored.Values.Select(each => $"{each["resourceType"]} {each["status"]}")
        );
        Assert.All(_ehr.Stored.Values, each => Assert.Equal("Patient/dana", each.At("subject.reference")));
        Assert.Equal(
            3,
            _ehr.Stored.Values.Single(each => each["hasMember"] is not null)["hasMember"]!
                .AsArray()
                .Count(member => _ehr.Stored.ContainsKey(member.At("reference")!))
        );
        Assert.DoesNotContain("Whitlock", R4.Valid(_clinic.Outside.At("/ehr")[^1].Body).ToJsonString());
    }

    [Fact]
    public async Task Nothing_is_filed_until_exactly_one_patient_has_the_record_number()
    {
        _ehr.Patients.Add(("twin", RecordNumber));
        await FinishAsync();
        Assert.Contains("HTTP 412", await ProblemAsync());

        _ehr.Patients.RemoveAll(patient => patient.RecordNumber == RecordNumber);
        await _clinic.PassAsync(TimeSpan.FromMinutes(1));
        Assert.Contains("HTTP 404", await ProblemAsync());
        Assert.Empty(_ehr.Stored);

        _ehr.Patients.Add(("dana", "MR 8"));
        await _clinic.CallAsync($"patients/{_patient}", new { externalId = "MR 8" }, HttpMethod.Patch);
        await _clinic.PassAsync(TimeSpan.FromMinutes(1));

        Assert.Equal(
            Enumerable.Repeat("Patient/dana", 5),
            _ehr.Stored.Values.Select(each => each.At("subject.reference"))
        );
        Assert.Null(await ProblemAsync());
        Assert.DoesNotContain(_clinic.Log, line =>
            line.Contains("MR 7", StringComparison.Ordinal) || line.Contains("MR%207", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task The_warning_stays_while_any_screening_is_still_refused()
    {
        var known = _patient;
        _patient = (Guid)
            (await _clinic.CallAsync("patients", new { externalId = "MR 9", name = "Ari Castellan" }))["id"]!;
        await FinishAsync();
        _patient = known;
        await FinishAsync();
        Assert.Equal((5, 1), (_ehr.Stored.Count, await WaitingAsync()));
        Assert.Contains("HTTP 404", await ProblemAsync());

        _ehr.Patients.Add(("ari", "MR 9"));
        await _clinic.PassAsync(TimeSpan.FromMinutes(1));
        Assert.Null(await ProblemAsync());
    }

    [Fact]
    public async Task A_token_is_kept_until_it_is_refused_or_expires()
    {
        await FinishAsync();
        await FinishAsync();
        Assert.Equal(1, _ehr.TokensIssued);

        _ehr.RevokeToken();
        await FinishAsync();
        Assert.Equal((2, 0), (_ehr.TokensIssued, await WaitingAsync()));

        _clinic.Clock.Advance(TimeSpan.FromHours(1));
        await FinishAsync();
        Assert.Equal((3, 1, 20), (_ehr.TokensIssued, _clinic.Outside.Refused.Count, _ehr.Stored.Count));

        _clinic.Outside.Answer = request => request.Path == "/ehr" ? Results.Unauthorized() : _ehr.Answer(request);
        await FinishAsync();
        Assert.Equal((4, 1), (_ehr.TokensIssued, await WaitingAsync()));

        _clinic.Outside.Answer = _ehr.Answer;
        await _clinic.RunAsync(("Fhir:ClientSecret", "mistyped"));
        await _clinic.PassAsync(TimeSpan.FromMinutes(1));
        Assert.Contains("Fhir:ClientSecret", await ProblemAsync());
    }

    [Theory]
    [InlineData(200, "<html>Sign in</html>", "no access token")]
    [InlineData(200, "[]", "no access token")]
    [InlineData(200, """{"access_token":""}""", "no access token")]
    [InlineData(400, """{"error":"invalid_scope"}""", "HTTP 400")]
    [InlineData(503, "Down", "HTTP 503")]
    public async Task A_sign_in_that_gives_no_token_is_named_and_the_result_waits(int status, string body, string words)
    {
        _clinic.Outside.Answer = _ => Results.Text(body, statusCode: status);

        await FinishAsync();

        Assert.Contains(words, await ProblemAsync());
        Assert.Equal(1, await WaitingAsync());
    }

    private async Task FinishAsync()
    {
        // A day apart, or each would be refused as the same form entered twice.
        var takenAt = TestClinic.Start.AddDays(-_finished++);
        await _clinic.Database.WriteAsync(async db =>
            await _clinic
                .Get<ScreeningRecorder>()
                .EnterPaperAsync(
                    db,
                    (await db.Patients.FindAsync(_patient))!,
                    Catalog.BuiltIn.Instrument("phq-2"),
                    [1, 2],
                    null,
                    takenAt,
                    "Front desk"
                )
        );
        await _clinic.SettleAsync();
    }

    private Task<int> WaitingAsync() =>
        _clinic.ReadAsync(db => db.Outbox.CountAsync(item => item.Carrier == Carrier.Fhir));

    private Task<string?> ProblemAsync() =>
        _clinic.ReadAsync(db => db.FailingDestinations.Select(failing => failing.Problem).SingleOrDefaultAsync());
}
