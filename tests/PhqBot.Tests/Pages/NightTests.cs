using Microsoft.Playwright;

namespace PhqBot.Tests.Pages;

[Trait("Needs", "Browser")]
public class NightTests
{
    private const string Nurse = "Omar Bell";

    [Fact]
    public async Task A_disclosure_at_night_wakes_someone_and_is_not_over_until_the_patient_is_reached()
    {
        await using var clinic = await TestClinic.StartAsync(
            ("Clinic:Hours", "Mon-Fri 08:00-17:00"),
            ("Alerts:OnCallAfterHours", "true")
        );
        var asleep = await clinic.OnCallAsync("Ana Park", rank: 1);
        var nurse = await clinic.OnCallAsync(Nurse, rank: 2);
        var patient = clinic.NewPhone();
        await clinic.InviteAsync(await clinic.EnrolAsync(patient), patient);

        // One in the morning.
        clinic.Clock.Advance(TimeSpan.FromHours(15));
        Assert.Contains("988", await patient.SayEachAsync("ok 3 3 2 2 2 2 2 1 2 yes"));

        // The first on call does not pick up, so the second is rung, and presses a key.
        Assert.Empty(nurse.Calls);
        await Assert.Single(asleep.Calls).EndAsync("no-answer");
        Assert.StartsWith("Acknowledged", await Assert.Single(nurse.Calls).PressAsync());

        var page = await OpenLinkAsync(clinic, nurse);
        await page.SeeAsync($"With {Nurse}, not yet resolved");
        await page.SeeAsync("Could not tell Ana Park by phone");
        await Assertions.Expect(page.Locator($"a.call[href='tel:{patient.Number}']")).ToBeInViewportAsync();
        await Assertions.Expect(page.GetByText("Thoughts of suicide right now").First).ToBeInViewportAsync();
        await page.ReviewAsync("night-acknowledged");

        await page.GetByLabel("Log a call or a note").FillAsync("Rang twice, left no message.");
        await page.PressAsync("No answer");
        await page.SeeAsync("The call is logged.");
        await page.GetByLabel("Outcome").SelectOptionAsync("NotReached");
        await page.GetByLabel("What was done").FillAsync("Texted her to call me.");
        await page.GetByLabel("Write to them").FillAsync("This is Omar, a nurse. Please call me.");
        await page.PressAsync("Send");
        await page.SeeAsync("Sent.");
        Assert.Contains("This is Omar", await patient.ReceiveAsync());
        await page.PressAsync("Resolve alert");
        await page.SeeAsync("A follow-up is due Jan 13, 2:00 AM.");

        // An hour on, the page has signed itself out, and a text brings the nurse back.
        await clinic.PassAsync(TimeSpan.FromMinutes(61));
        Assert.Contains("follow-up overdue", nurse.Texts[^1]["Body"]);
        await page.Context.CloseAsync();
        page = await OpenLinkAsync(clinic, nurse);
        await page.FollowAsync("Alerts");
        await page.SeeAsync("Not reached yet: try again");
        Assert.StartsWith("(1)", await page.TitleAsync());
        await page.ReviewAsync("night-overdue");
        await page.FollowAsync("Dana Whitlock");

        await page.GetByLabel("How it ended").SelectOptionAsync("Reached");
        await page.GetByLabel("What was done").FillAsync("Her sister is with her.");
        await page.GetByLabel("Risk level").SelectOptionAsync("Moderate");
        await page.GetByLabel("Reasoning").FillAsync("No plan or intent now.");
        await page.GetByLabel("Disposition").SelectOptionAsync("FurtherEvaluation");
        await page.GetByLabel("Safety plan made").SelectOptionAsync("true");
        await page.GetByLabel("Access to means discussed").SelectOptionAsync("true");
        await page.GetByLabel("Follow up again").SelectOptionAsync("24");
        await page.PressAsync("Close follow-up");
        await page.SeeAsync("The follow-up is closed.");
        await page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await page.PressAsync("Copy the note");
        await page.SeeAsync("Copied");
        await page.ReviewAsync("night-assessed");

        string[] story =
        [
            "Acute safety alert",
            "Thoughts of suicide right now",
            $"1:00 AM: Acknowledged by {Nurse}",
            "called, with no answer. Rang twice",
            "wrote to them. This is Omar",
            "Could not be reached: Texted her to call me",
            $"2:01 AM: Follow-up closed by {Nurse}. Reached them: Her sister is with her",
            "Risk: moderate. Disposition: further evaluation. Safety plan made: yes. Means discussed: yes. Reasoning: No plan",
            "Due Thu Jan 14, 2:01 AM",
            "PHQ-9: 19 out of 27",
        ];
        Assert.Matches(
            $"(?s){string.Join(".*", story)}",
            await page.EvaluateAsync<string>("navigator.clipboard.readText()")
        );
        var followUps = await clinic.AllAsync("follow-ups");
        Assert.Equal(
            ["positive-result done", "not-reached done", "after-alert open"],
            followUps.Select(followUp => $"{followUp["reason"]} {followUp["status"]}")
        );
        await page.Context.CloseAsync();
    }

    /// <summary>Follows the link in the last text that had one, and signs in.</summary>
    private static async Task<IPage> OpenLinkAsync(TestClinic clinic, Phone nurse)
    {
        var words = nurse.Texts.SelectMany(text => text["Body"].Split());
        var page = await Browser.OpenAsync(words.Last(word => word.StartsWith(clinic.Url, StringComparison.Ordinal)));
        await page.GetByLabel("E-mail").FillAsync(StaffClient.EmailOf(Nurse));
        await page.GetByLabel("Password").FillAsync(StaffClient.Password);
        await page.PressAsync("Sign in");
        await page.SeeAsync("Timeline");
        return page;
    }
}
