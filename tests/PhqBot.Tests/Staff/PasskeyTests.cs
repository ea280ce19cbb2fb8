using Microsoft.Playwright;
using PhqBot.Data.Entities;

namespace PhqBot.Tests.Staff;

[Trait("Needs", "Browser")]
public class PasskeyTests
{
    private const string Refused = "That passkey does not open an account here";

    [Fact]
    public async Task A_passkey_meets_the_requirement_replaces_the_password_and_goes_with_a_reset()
    {
        await using var clinic = new TestClinic();
        var url = clinic.Url.Replace("127.0.0.1", "localhost");
        await clinic.RunAsync(("PublicUrl", url), ("Staff:RequireMultiFactor", "true"));
        using var passwordOnly = await StaffClient.NewAsync(clinic);
        var page = await Browser.SignInAsync(url);
        await AddAuthenticatorAsync(page);

        await page.SeeAsync("Add a passkey or an authenticator app");
        await page.ReviewAsync("second-factor");
        await page.GetByLabel("A name for it").FillAsync("My phone");
        await page.PressAsync("Add a passkey");
        await page.SeeAsync("Saved.");
        await page.PressAsync("Add a passkey");
        await page.SeeAsync("already has a passkey");
        await page.ReviewAsync("passkeys");
        await page.ReloadAsync();
        await page.PressAsync("Remove My phone");
        await page.SeeAsync("before you remove this one");

        Assert.Contains("Forgot your password", await passwordOnly.GetAsync("/clinic"));
        Assert.Contains("use that to finish", await passwordOnly.SignInAsync(StaffClient.Email, StaffClient.Password));
        Assert.Contains("Forgot your password", await passwordOnly.GetAsync("/clinic"));
        Assert.Contains(
            "took too long",
            await passwordOnly.PostAsync("/clinic/sign-in?handler=Passkey", ("credential", "{}"))
        );
        await passwordOnly.PostAsync("/clinic/sign-in?handler=PasskeyOptions");
        Assert.Contains(Refused, await passwordOnly.PostAsync("/clinic/sign-in?handler=Passkey", ("credential", "{")));

        await page.PressAsync("Sign out");
        await page.SeeAsync("You are signed out");
        await page.ReviewAsync("sign-in-passkey");
        await ChangeAsync(clinic, member => member.Disabled = true);
        await page.PressAsync("Use a passkey");
        await page.SeeAsync(Refused);
        await ChangeAsync(clinic, member => member.Disabled = false);
        await page.GotoAsync("/clinic/patients");
        await page.PressAsync("Use a passkey");
        await page.SeeAsync("No patients yet");

        await page.GotoAsync(
            $"/clinic/admin/staff/{await clinic.ReadAsync(db => db.Users.Select(member => member.Id).SingleAsync())}"
        );
        await page.EvaluateAsync(
            "const form = document.querySelector('main form'); form.action += '?handler=Reset'; form.submit()"
        );
        await page.PressAsync("Use a passkey");
        await page.SeeAsync(Refused);
        await page.Context.CloseAsync();
    }

    private static Task ChangeAsync(TestClinic clinic, Action<StaffMember> change) =>
        clinic.Database.WriteAsync(async db => change(await db.Users.SingleAsync()));

    private static async Task AddAuthenticatorAsync(IPage page)
    {
        var devTools = await page.Context.NewCDPSessionAsync(page);
        await devTools.SendAsync("WebAuthn.enable");
        await devTools.SendAsync(
            "WebAuthn.addVirtualAuthenticator",
            new()
            {
                ["options"] = new
                {
                    protocol = "ctap2",
                    transport = "internal",
                    hasResidentKey = true,
                    hasUserVerification = true,
                    isUserVerified = true,
                },
            }
        );
    }
}
