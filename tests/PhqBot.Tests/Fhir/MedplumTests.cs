using System.Text;
using Microsoft.Playwright;
using PhqBot.Features.Screenings;

namespace PhqBot.Tests.Fhir;

public class MedplumTests
{
    [Fact]
    public async Task Medplum_takes_a_short_screening_whole_and_a_long_one_singly_with_a_token_from_oidc_provider()
    {
        await using var clinic = new TestClinic();
        await using var ehr = await Medplum.StartAsync(clinic);
        await clinic.CallAsync(
            "patients",
            new
            {
                externalId = "MR-7",
                name = "Dana Whitlock",
                birthDate = "1990-04-17",
            }
        );

        Guid[] screenings = [await clinic.FinishAsync("phq-2", "12"), await clinic.FinishAsync("phq-9", "222221100")];
        await AssertSentAsync(clinic, screenings);
        var transactions = (await ehr.GetAsync("transactions")).AsArray().Select(status => (int)status!);
        Assert.Equal([200, 400], transactions.Distinct().Order());
        await AssertChartAsync(ehr);

        // As after an older backup is restored: nothing here remembers that they went.
        await clinic.Database.WriteAsync(async db =>
        {
            await db.EhrPushes.ExecuteDeleteAsync();
            (await db.Screenings.ToListAsync()).ForEach(screening => EhrQueue.Add(db, screening, TestClinic.Start));
        });
        await AssertSentAsync(clinic, screenings);
        await AssertChartAsync(ehr);
    }

    [Fact]
    [Trait("Needs", "Browser")]
    public async Task Tomorrows_schedule_leads_to_a_result_that_is_reviewed_and_in_the_chart()
    {
        await using var clinic = new TestClinic();
        await using var ehr = await Medplum.StartAsync(clinic);
        var phone = clinic.NewPhone();
        await clinic.CallAsync(
            "patients",
            new
            {
                externalId = "MR-7",
                name = "Dana Whitlock",
                phone = phone.Number,
                smsConsent = true,
            }
        );
        await StaffClient.AddAccountAsync(clinic);
        var page = await Browser.SignInAsync(clinic.Url);

        await page.GotoAsync("/clinic/import?schedule=true");
        var schedule = Encoding.UTF8.GetBytes("MRN,Date,Time\nMR-7,2027-01-13,9:30 am");
        await page.GetByLabel("CSV or Excel file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "tomorrow.csv",
                    MimeType = "text/csv",
                    Buffer = schedule,
                }
            );
        await page.PressAsync("Preview");
        await page.PressAsync("Import");
        await page.SeeAsync("Imported: 1 new visit");
        await clinic.SettleAsync();
        await phone.SayEachAsync("ok 2 2 2 2 2 1 1 0 0 1");

        await page.GotoAsync("/clinic");
        await page.SeeAsync("PHQ-9: 12 out of 27");
        await page.PressAsync("Discussed");
        await Assertions.Expect(page.GetByText("PHQ-9: 12 out of 27")).ToBeHiddenAsync();
        await page.Context.CloseAsync();

        Assert.Equal("done", (string?)Assert.Single(await clinic.AllAsync("follow-ups"))["status"]);
        await AssertSentAsync(clinic, [(Guid)Assert.Single(await clinic.AllAsync("screenings"))["id"]!]);
        var observations = (await ehr.GetAsync("chart/Observation?patient=Patient/dana&_count=100")).Resources();
        Assert.Equal(
            "12",
            observations.Single(one => one.At("code.coding.0.code") == "44261-6").At("valueQuantity.value")
        );
    }

    // On a busy machine a try can run out of time.
    private static async Task AssertSentAsync(TestClinic clinic, Guid[] screenings)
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

    private static async Task AssertChartAsync(Medplum ehr)
    {
        var observations = (await ehr.GetAsync("chart/Observation?patient=Patient/dana&_count=100")).Resources();
        Assert.Equal(5 + 13, observations.Count);
        Assert.Equal(2, (await ehr.GetAsync("chart/QuestionnaireResponse?patient=Patient/dana")).Resources().Count);
        Assert.Equal(2, (await ehr.GetAsync("chart/DocumentReference?patient=Patient/dana")).Resources().Count);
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
