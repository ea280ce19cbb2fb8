using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using PhqBot.Features.Screenings;

namespace PhqBot.Tests.Fhir;

public class MedplumTests
{
    [Fact]
    public async Task Medplum_takes_a_short_screening_whole_and_a_long_one_singly_with_a_token_from_oidc_provider()
    {
        var (node, folder) = (Machine.NeedProgram("node"), Path.Combine(Machine.Repository, "tests/clients"));
        Machine.Need(
            Directory.Exists(Path.Combine(folder, "node_modules/oidc-provider")) ? folder : null,
            "Run 'npm ci --ignore-scripts' in tests/clients."
        );
        var port = Machine.FreePort();
        using var ehr = new HttpClient { BaseAddress = new($"http://127.0.0.1:{port}") };
        using var key = RSA.Create(2048);
        await using var clinic = new TestClinic();
        await clinic.RunAsync(
            ("Fhir:PushUrl", $"{ehr.BaseAddress}fhir"),
            ("Fhir:ClientId", "phqbot"),
            ("Fhir:PrivateKeyFile", clinic.WriteKey(key)),
            ("Fhir:RecordNumberSystem", StandInEhr.RecordNumbers),
            ("Fhir:Resources", "Response, Answers, Total, Note, Measure")
        );
        await clinic.CallAsync(
            "patients",
            new
            {
                externalId = "MR-7",
                name = "Dana Whitlock",
                birthDate = "1990-04-17",
            }
        );
        var keys = await clinic.Http.GetStringAsync("/fhir/jwks.json");
        using var server = Process.Start(
            new ProcessStartInfo(node, [Path.Combine(folder, "medplum.mjs"), $"{port}", keys, $"{TestClinic.Start:O}"])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            while (
                await server.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)) is not (null or "ready")
            ) { }

            Guid[] screenings =
            [
                await clinic.FinishAsync("phq-2", "12"),
                await clinic.FinishAsync("phq-9", "222221100"),
            ];
            await SentAsync(screenings);
            var transactions = (await GetAsync("transactions")).AsArray().Select(status => (int)status!);
            Assert.Equal([200, 400], transactions.Distinct().Order());
            await AssertChartAsync();

            // As after an older backup is restored: nothing here remembers that they went.
            await clinic.Database.WriteAsync(async db =>
            {
                await db.EhrPushes.ExecuteDeleteAsync();
                (await db.Screenings.ToListAsync()).ForEach(screening => EhrQueue.Add(db, screening, TestClinic.Start));
            });
            await SentAsync(screenings);
            await AssertChartAsync();
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }

        async Task<JsonNode> GetAsync(string path) => JsonNode.Parse(await ehr.GetStringAsync(path))!;

        // On a busy machine a try can run out of time.
        async Task SentAsync(Guid[] screenings)
        {
            for (var tries = 0; tries < 5; tries++)
            {
                await clinic.PassAsync(TimeSpan.FromSeconds(20));
            }

            foreach (var id in screenings)
            {
                await clinic.AssertSentAsync(id);
            }
        }

        async Task AssertChartAsync()
        {
            var observations = (await GetAsync("chart/Observation?patient=Patient/dana&_count=100")).Resources();
            Assert.Equal(5 + 13, observations.Count);
            Assert.Equal(2, (await GetAsync("chart/QuestionnaireResponse?patient=Patient/dana")).Resources().Count);
            Assert.Equal(2, (await GetAsync("chart/DocumentReference?patient=Patient/dana")).Resources().Count);
            Assert.Equal(
                "12",
                observations.Single(one => one.At("code.coding.0.code") == "44261-6").At("valueQuantity.value")
            );
            var members = observations
                .SelectMany(one => one["hasMember"]?.AsArray() ?? [])
                .Select(one => one.At("reference"))
                .ToList();
            Assert.Equal(3 + 11, members.Intersect(observations.Select(one => $"Observation/{one["id"]}")).Count());
        }
    }
}
