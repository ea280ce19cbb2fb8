using Microsoft.Playwright;

namespace PhqBot.Tests.Pages;

[Trait("Needs", "Browser")]
public class AlertPageTests
{
    [Fact]
    public async Task A_phones_first_screen_holds_what_the_decision_needs_and_not_only_the_last_instrument()
    {
        await using var clinic = await TestClinic.StartAsync(
            ("Alerts:Protocol", "Call now. No answer twice: call their contact."),
            ("Alerts:Sms", "+12025550177")
        );
        await StaffClient.AddAccountAsync(clinic);
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone);
        var details = new
        {
            birthDate = "2010-01-18",
            emergencyContactName = "Ruth, mother",
            emergencyContactPhone = "202-555-0166",
        };
        await clinic.CallAsync($"patients/{patient}", details, HttpMethod.Patch);
        await clinic.InviteAsync(patient, phone);
        await phone.SayEachAsync("ok 2 2 2 2 2 2 2 1 0 1");
        await clinic.InviteAsync(patient, phone);
        await phone.SayEachAsync("ok 3 3 2 2 2 2 2 2 1 no 2");
        var earlier = Assert.Single(await clinic.AllAsync("alerts"))["id"];
        await clinic.CallAsync(
            $"alerts/{earlier}/resolve",
            new
            {
                by = "Dr. Ito",
                outcome = "safety-plan",
                note = "Seen.",
                followUpHours = 0,
            }
        );
        await clinic.PassAsync(TimeSpan.FromDays(5));
        await clinic.InviteAsync(patient, phone, "gad-7");
        await phone.SayEachAsync("ok 2 2 2 2 2 2 2 1");
        await phone.SayAsync("I want to die");

        var page = await Browser.SignInAsync(clinic.Url);
        await page.FollowAsync("Dana Whitlock");
        await page.ReviewAsync("alert-first-screen");

        string[] needed =
        [
            "Minor, age 16",
            "I want to die",
            "Suicidal now?",
            "Call (301) 555-0100",
            "(202) 555-0166",
            "19, moderately severe, 5 days ago",
            "Item 9: 1",
            "15 → 19",
            "Safety plan made or reviewed",
            "No answer twice",
        ];
        foreach (var words in needed)
        {
            await Assertions.Expect(page.GetByText(words).First).ToBeInViewportAsync(new() { Ratio = 1 });
        }

        await page.Context.CloseAsync();
    }

    [Fact]
    public async Task Typing_keeps_a_clinician_signed_in_a_warning_comes_first_and_the_draft_outlasts_the_sign_out()
    {
        await using var clinic = await TestClinic.StartAsync();
        await StaffClient.AddAccountAsync(clinic);
        await clinic.NewPhone().SayAsync("I want to die");
        var page = await Browser.SignInAsync(clinic.Url);
        await page.FollowAsync("(301) 555-0100");
        await page.SeeAsync("Timeline");

        clinic.Clock.Advance(TimeSpan.FromMinutes(15));
        await page.RunAndWaitForResponseAsync(
            () => page.GetByLabel("What was done").FillAsync("Spoke to her sister, who"),
            response => response.Url.EndsWith("handler=Draft", StringComparison.Ordinal)
        );
        clinic.Clock.Advance(TimeSpan.FromMinutes(19));
        await page.SeeAsync("You are about to be signed out");
        await Assertions.Expect(page.GetByText("Stay signed in")).ToBeInViewportAsync();
        await page.ReviewAsync("idle-warning");
        clinic.Clock.Advance(TimeSpan.FromMinutes(2));

        await page.GetByLabel("E-mail").FillAsync(StaffClient.Email);
        await page.GetByLabel("Password").FillAsync(StaffClient.Password);
        await page.PressAsync("Sign in");
        await Assertions.Expect(page.GetByLabel("What was done")).ToHaveValueAsync("Spoke to her sister, who");
        await page.Context.CloseAsync();
    }
}
