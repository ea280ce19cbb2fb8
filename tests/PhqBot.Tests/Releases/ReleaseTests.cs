namespace PhqBot.Tests.Releases;

/// <summary>What a clinic stored with an earlier release opens whole, and its conversations go on.</summary>
public class ReleaseTests
{
    private static readonly string Folder = Path.Combine(Machine.Repository, "tests/PhqBot.Tests/Releases");

    [Fact]
    public async Task Every_released_database_opens_and_carries_on()
    {
        if (Environment.GetEnvironmentVariable("PHQBOT_NEW_FIXTURE") is { } name)
        {
            await WriteAsync(Path.Combine(Folder, $"{name}.db"));
        }

        var fixtures = Directory.GetFiles(Folder, "*.db");
        Assert.NotEmpty(fixtures);
        foreach (var fixture in fixtures)
        {
            await using var clinic = new TestClinic(postgres: false);
            File.Copy(fixture, Path.Combine(clinic.Folder, "phqbot.db"));
            await clinic.RunAsync(("Alerts:WebhookUrl", "{outside}/hook"));
            using var staff = new StaffClient(clinic);
            var (flagged, midway) = (clinic.NewPhone(), clinic.NewPhone());

            Assert.Contains("(1) Alerts", await staff.SignInAsync(StaffClient.Email, StaffClient.Password));
            var alert = Assert.Single(await clinic.AllAsync("alerts"));
            Assert.Matches(
                "(?s)Inés Ruiz.*Item 9.*10 out of 27.*has not answered.*Hay ayuda",
                await staff.GetAsync($"/clinic/alerts/{alert["id"]}")
            );
            Assert.Contains("porridge", await staff.GetAsync("/clinic/inbox"));
            Assert.Contains("¿Está pensando en suicidarse", await flagged.ReceiveAsync());
            Assert.Single(clinic.Outside.At("/hook"));
            Assert.Contains("1/7", await flagged.SayEachAsync("no 1"));
            Assert.Contains("5 out of 27", await midway.SayEachAsync("0 0 0 0 0 0 0 1"));
            Assert.Equal(
                [10, 5, 3, null],
                (await clinic.AllAsync("screenings")).Select(screening => (int?)screening["total"])
            );
            Assert.StartsWith("2027-01-26", (string?)Assert.Single(await clinic.AllAsync("patients"))["nextCheckInAt"]);
        }
    }

    /// <summary>Stopped at the worst moment: a crisis text queued, its notice not yet made, and another screening half done.</summary>
    private static async Task WriteAsync(string path)
    {
        await using var clinic = await new TestClinic(postgres: false).RunAsync(("CheckIns:Time", "10:00"));
        var (flagged, midway, visitor) = (clinic.NewPhone(), clinic.NewPhone(), new Visitor(clinic));
        var program = (Guid)
            (
                await clinic.CallAsync(
                    "programs",
                    new { name = "Fortnightly", instruments = new[] { "phq-9", "gad-7" } }
                )
            )["id"]!;
        await clinic.EnrolAsync(
            flagged,
            "Inés Ruiz",
            "es",
            program,
            clinicianId: await StaffClient.AddAccountAsync(clinic)
        );
        await flagged.ReceiveAsync();
        await flagged.SayEachAsync("ok 1 1 1 1 1 1 1 1");
        await midway.SayEachAsync("hi ok 2 3 porridge");
        await visitor.OpenAsync();
        await visitor.SayEachAsync("gad2 1 2");
        await flagged.SendAsync("2");
        await clinic.ReadAsync(db => db.Database.ExecuteSqlAsync($"VACUUM INTO {path}"));
    }
}
