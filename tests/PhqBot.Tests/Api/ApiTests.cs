using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using PhqBot.Data.Entities;

namespace PhqBot.Tests.Api;

public class ApiTests
{
    [Fact]
    public async Task A_wrong_request_gets_problem_details_that_name_the_field()
    {
        await using var clinic = await TestClinic.StartAsync();
        var patient = await clinic.CallAsync("patients", new { externalId = "1", name = "Dana Whitlock" });
        (string Path, string Body, int Status, string? Field)[] requests =
        [
            ("patients", """{"externalId":"2"}""", 400, "name"),
            ("patients", """{"externalId":"2","name":"A","phone":"12345"}""", 400, "phone"),
            ("patients", """{"externalId":"2","name":"A","timeZone":"Mars/Olympus"}""", 400, "timeZone"),
            ("patients", """{"externalId":"2","name":"A","language":"xx"}""", 400, "language"),
            ("patients", """{"externalId":"2","name":"A","smsConsent":"yes"}""", 400, "smsConsent"),
            ("patients", """{"externalId":"2","name":"A","smsConcent":true}""", 400, "smsConcent"),
            ("patients", """{"externalId":"1","name":"A"}""", 409, "externalId"),
            ("patients", "{", 400, null),
            ("patients", $$"""{"name":"{{new string('a', 300_000)}}"}""", 413, null),
            ("programs", """{"name":"A","instruments":["phq-10"]}""", 400, "instruments"),
            ("programs", """{"name":"A","instruments":["phq-9"],"schedule":"daily"}""", 400, "schedule"),
            ($"patients/{patient["id"]}/check-ins", """{"instruments":[]}""", 400, "instruments"),
            ($"patients/{Guid.NewGuid()}/check-ins", "{}", 404, null),
            ($"alerts/{Guid.NewGuid()}/acknowledge", new string('[', 100), 400, null),
        ];
        foreach (var (path, body, status, field) in requests)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, $"/api/v1/{path}")
            {
                Content = new StringContent(body, Encoding.UTF8, "application/json"),
                Headers = { ExpectContinue = true },
            };
            using var response = await clinic.Api.SendAsync(request);
            var problem = await response.Content.ReadFromJsonAsync<JsonNode>();

            Assert.Equal(
                (path, status, "application/problem+json", field),
                (
                    path,
                    (int)response.StatusCode,
                    response.Content.Headers.ContentType!.MediaType,
                    problem!["errors"]?.AsObject().Single().Key
                )
            );
        }

        Assert.Single(await clinic.AllAsync("patients"));
    }

    [Fact]
    public async Task Creation_happens_once_per_key_and_lists_page_oldest_first()
    {
        await using var clinic = await TestClinic.StartAsync();
        async Task<HttpResponseMessage> CreateAsync(string key, int number)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/patients")
            {
                Content = JsonContent.Create(new { externalId = $"{number}", name = "Dana" }),
                Headers = { { "Idempotency-Key", key } },
            };
            return await clinic.Api.SendAsync(request);
        }

        for (var number = 0; number < 5; number++)
        {
            var repeats = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => CreateAsync($"key-{number}", number)));
            Assert.Single(repeats.Select(response => response.EnsureSuccessStatusCode().Headers.Location).Distinct());
        }

        Assert.Equal(HttpStatusCode.Conflict, (await CreateAsync("key-0", 9)).StatusCode);
        Assert.Equal(
            "0 1 2 3 4",
            string.Join(' ', (await clinic.AllAsync("patients?limit=2")).Select(patient => patient["externalId"]))
        );
        Assert.Equal(
            2,
            (await clinic.CallAsync((string)(await clinic.CallAsync("patients?limit=2"))["next"]!))["items"]!
                .AsArray()
                .Count
        );
    }

    [Fact]
    public async Task Patching_pausing_and_resuming_keep_the_schedule_and_a_finished_screening_is_posted()
    {
        await using var clinic = await TestClinic.StartAsync(("Webhooks:ScreeningsUrl", "{outside}/done"));
        var phone = clinic.NewPhone();
        var program = (Guid)
            (await clinic.CallAsync("programs", new { name = "Short", instruments = new[] { "GAD2" } }))["id"]!;
        var patient = await clinic.EnrolAsync(phone, programId: program);
        var changed = await clinic.CallAsync(
            $"patients/{patient}",
            new { checkInTime = "11:30", timeZone = "Central" },
            HttpMethod.Patch
        );
        Assert.Equal(
            ("Dana Whitlock", "2027-01-12T17:30:00+00:00"),
            ((string?)changed["name"], (string?)changed["nextCheckInAt"])
        );

        await clinic.CallAsync($"patients/{patient}/pause", new { });
        await clinic.PassAsync(TimeSpan.FromDays(30));
        Assert.Empty(phone.Texts);
        await clinic.CallAsync($"patients/{patient}/resume", new { });
        await phone.ReceiveAsync();
        await phone.SayEachAsync("ok 2 1");
        await clinic.CallAsync($"programs/{program}", new { weeks = 5 }, HttpMethod.Patch);

        Assert.Matches(
            "\"screening.completed\".*\"total\":3.*\"timePoint\":\"week-4\"",
            Assert.Single(clinic.Outside.At("/done")).Body
        );
        Assert.StartsWith("2027-02-16", (string?)(await clinic.CallAsync($"patients/{patient}"))["nextCheckInAt"]);
        Assert.Equal(HttpStatusCode.Conflict, (await clinic.Api.DeleteAsync($"/api/v1/programs/{program}")).StatusCode);
    }

    [Fact]
    public async Task A_key_from_the_command_line_is_stored_hashed_and_stops_working_when_revoked()
    {
        await using var clinic = await TestClinic.StartAsync();
        var key = (await Machine.PhqBotAsync(clinic.Settings, "", "key", "add", "ehr")).Output.Trim();
        clinic.Api.DefaultRequestHeaders.Authorization = new("Bearer", key);

        Assert.Empty(await clinic.AllAsync("screenings"));
        Assert.DoesNotContain(
            key[4..],
            System.Text.Json.JsonSerializer.Serialize(await clinic.ReadAsync(db => db.ApiKeys.ToListAsync()))
        );
        await clinic.Database.WriteAsync(db => ApiKey.RevokeAsync(db, "ehr", "test", TestClinic.Start));
        Assert.Equal(HttpStatusCode.Unauthorized, (await clinic.Api.GetAsync("/api/v1/screenings")).StatusCode);
    }

    [Fact]
    [Trait("Needs", "Browser")]
    public async Task The_reference_page_draws_every_route_from_this_server_alone()
    {
        await using var clinic = await TestClinic.StartAsync();

        var page = await Browser.OpenAsync($"{clinic.Url}/api/docs");
        await page.GetByText("Enrol a patient").ClickAsync();

        await page.SeeAsync("smsConsent");
        Assert.All(await page.RequestsAsync(), request => Assert.StartsWith(clinic.Url, request.Url));
        Assert.All((await clinic.CallAsync("/openapi/v1.json"))["paths"]!.AsObject(), route =>
            Assert.StartsWith("/api/v1/", route.Key)
        );
        await page.Context.CloseAsync();
    }
}
