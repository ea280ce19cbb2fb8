using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;

namespace PhqBot.Tests.Setup;

[Trait("Needs", "Browser")]
public class FirstHourTests
{
    [Fact]
    public async Task An_empty_data_folder_comes_to_a_delivered_check_in_and_an_acknowledged_alert_with_no_file_or_restart()
    {
        using var mail = new Mailbox();
        await using var website = new StandIn();
        await using var clinic = await SavedSettingsTests.Bare().RunAsync();
        var (nurse, patient) = (clinic.NewPhone(), clinic.NewPhone());
        var page = await Browser.OpenAsync((await StaffClient.SetupLinkAsync(clinic))!);
        await FillAsync(
            page,
            ("Your name", "Noor Haddad"),
            ("E-mail", StaffClient.Email),
            ("New password", StaffClient.Password)
        );
        await page.PressAsync("Create account");
        await page.SeeAsync("time zone is not set");
        await page.ReviewAsync("checklist-empty");

        await page.FollowAsync("Next: Clinic details");
        await page.GetByLabel("Time zone").SelectOptionAsync("America/New_York");
        await SaveAsync(
            page,
            "Opening hours” must look like",
            ("Clinic name", "Lakeside Clinic"),
            ("Opening hours", "weekdays")
        );
        await page.ReviewAsync("checklist-clinic");
        await SaveAsync(page, "It is Tuesday 10:00 AM at Lakeside Clinic", ("Opening hours", "Mon-Fri 08:00-17:00"));

        await page.FollowAsync("Next: Crisis numbers");
        await page.SeeAsync("Call or text 988");
        await page.FollowAsync("Next: Web address");
        await SaveAsync(page, "Saved.", ("Public address", clinic.Url));

        await page.FollowAsync("Next: E-mail");
        await SaveAsync(
            page,
            "Saved.",
            ("Mail server", "127.0.0.1"),
            ("Port", mail.Settings[1].Item2!),
            ("From address", "phqbot@example.org")
        );
        await page.PressAsync("Send a test e-mail");
        await page.SeeAsync("The mail server took a message");
        Assert.Contains("Lakeside Clinic", Assert.Single(mail.To(StaffClient.Email)).TextBody);

        await page.FollowAsync("Next: Texts");
        await SaveAsync(
            page,
            "is never shown",
            ("Account SID", "AC" + new string('0', 32)),
            ("Auth token", TestClinic.TwilioToken),
            ("Twilio number", "(202) 555-0100")
        );
        await FillAsync(page, ("Your mobile number", nurse.Number));
        await page.PressAsync("Send a test text");
        await page.SeeAsync("Twilio took a text");
        await page.ReviewAsync("checklist-twilio");
        Assert.Equal("+12025550100", Assert.Single(nurse.Texts)["From"]);

        await page.FollowAsync("Next: Who is on call");
        await page.GetByLabel("Who", new() { Exact = true })
            .SelectOptionAsync(new SelectOptionValue { Label = "Noor Haddad" });
        await FillAsync(page, ("Their mobile number", nurse.Number));
        await page.PressAsync("Put on call");
        await page.SeeAsync("Noor Haddad by e-mail, Noor Haddad by text");
        await page.ReviewAsync("checklist-on-call");

        await page.FollowAsync("Next: Your website");
        var snippet = await page.GetByLabel("The snippet", new() { Exact = true }).InputValueAsync();
        website.Answer = _ => Results.Content($"<!doctype html><title>Lakeside</title>{snippet}", "text/html");
        await SaveAsync(page, "The chat may be shown on", ("Allowed sites", $"{website.Url}/contact"));
        await FillAsync(page, ("A page that has the snippet", $"{website.Url}/contact"));
        await page.PressAsync("Test that page");
        await page.SeeAsync("That page has the snippet");
        await page.ReviewAsync("checklist-website");

        await page.FollowAsync("Next: Backups");
        var backups = Directory.CreateDirectory(Path.Combine(clinic.Folder, "backups")).FullName;
        await SaveAsync(page, "No backup has been made", ("Backup folder", backups));
        await page.PressAsync("Back up now");
        await page.SeeAsync("The last backup was made");
        await page.ReviewAsync("checklist-backup");
        Assert.Single(Directory.GetFiles(backups));

        await page.FollowAsync("Back to the checklist");
        await page.ReviewAsync("checklist");
        Assert.Equal(0, await page.Locator("#warnings .warning, .checklist .tag:not(.good)").CountAsync());

        await page.FollowAsync("Enrol a patient");
        await FillAsync(page, ("Name", "Dana Whitlock"), ("Record number", "1001"), ("Mobile phone", patient.Number));
        await page.GetByLabel("They agreed to texts").CheckAsync();
        await page.PressAsync("Save");
        await page.FollowAsync("Ask now");
        await page.GetByLabel("Questionnaires").SelectOptionAsync("phq-9");
        await page.PressAsync("Send now");
        await page.FollowAsync("Ask now");
        Assert.Contains("Lakeside Clinic", await patient.ReceiveAsync());

        // Only for the test's phone, which signs as Twilio does. The service has long since read its configuration.
        clinic.Settings["PublicUrl"] = clinic.Url;
        Assert.Contains("988", await patient.SayEachAsync("ok 1 1 1 1 1 1 1 1 2"));
        var notice = await nurse.ReceiveAsync();
        await page.GotoAsync(
            notice.Split(' ', '\n').First(word => word.StartsWith(clinic.Url, StringComparison.Ordinal))
        );
        await page.PressAsync("Acknowledge");
        await Machine.EventuallyAsync(async () =>
            (string?)Assert.Single(await clinic.AllAsync("alerts"))["status"] == "acknowledged"
        );

        await page.GotoAsync(website.Url);
        await page.PressAsync("How are you feeling?");
        await page.FrameLocator("iframe").GetByText("Lakeside Clinic").First.WaitForAsync();
        Assert.Empty(Directory.GetFiles(clinic.Folder, "*.json"));
        await page.Context.CloseAsync();
    }

    private static async Task FillAsync(IPage page, params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
        {
            await page.GetByLabel(label, new() { Exact = true }).FillAsync(text);
        }
    }

    private static async Task SaveAsync(IPage page, string outcome, params (string Label, string Text)[] fields)
    {
        await FillAsync(page, fields);
        await page.PressAsync("Save and check");
        await page.SeeAsync(outcome);
    }
}
