using Microsoft.Playwright;

namespace PhqBot.Tests.Pages;

[Trait("Needs", "Browser")]
public class OnCallPageTests
{
    [Fact]
    public async Task A_clinician_fills_the_rota_and_hears_of_an_acute_alert_without_leaving_the_page()
    {
        await using var clinic = await TestClinic.StartAsync();
        await StaffClient.AddAccountAsync(clinic);
        var nurse = await clinic.OnCallAsync("Imani Okafor", rank: null);
        var page = await Browser.SignInAsync(clinic.Url);
        await page.AddInitScriptAsync(
            "const start = OscillatorNode.prototype.start; window.tones = 0; OscillatorNode.prototype.start = function (at) { tones++; start.call(this, at); };"
        );
        await page.GotoAsync("/clinic/on-call");
        await page.GetByLabel("Who", new() { Exact = true }).SelectOptionAsync("Imani Okafor");
        await page.GetByLabel("From", new() { Exact = true }).FillAsync("2027-01-12T09:00");
        await page.GetByLabel("Until").FillAsync("2027-01-13T08:00");
        await page.GetByLabel("Weeks running").FillAsync("2");
        await page.PressAsync("Add the shift");
        await page.SeeAsync("The rota is saved");
        await page.GotoAsync("/clinic/on-call");
        await page.GetByLabel("First day closed").FillAsync("2027-01-18");
        await page.GetByLabel("Last day closed").PressAsync("Enter");
        await page.SeeAsync("Mon Jan 18, 2027");
        await page.GetByRole(AriaRole.Heading, new() { Name = "Now" }).ClickAsync();
        Assert.Equal(0, await page.EvaluateAsync<int>("tones"));

        var phone = clinic.NewPhone();
        await phone.ReachItemNineAsync();
        await phone.SayEachAsync("2 yes");

        await page.GetByRole(AriaRole.Alert).GetByText("An acute alert is waiting").WaitForAsync();
        await Machine.EventuallyAsync(async () => await page.EvaluateAsync<int>("tones") > 0);
        await page.ReviewAsync("on-call");
        Assert.Single(nurse.Calls);
        await page.FollowAsync("Open it");
        await page.SeeAsync("Rang Imani Okafor by phone");
        Assert.Equal("", (await page.Locator("#acute").InnerTextAsync()).Trim());
    }
}
