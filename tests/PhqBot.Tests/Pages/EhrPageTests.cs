using System.Security.Cryptography;
using PhqBot.Tests.Fhir;

namespace PhqBot.Tests.Pages;

[Trait("Needs", "Browser")]
public class EhrPageTests
{
    [Fact]
    public async Task Staff_follow_the_warning_to_a_refused_screening_and_send_it_again()
    {
        await using var clinic = new TestClinic();
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP384);
        var ehr = new CreateOnlyEhr(clinic)
        {
            BeforeCreate = _ => CreateOnlyEhr.Refusal(422, "No flowsheet row has this code."),
        };
        clinic.Outside.Answer = ehr.Answer;
        await clinic.RunAsync(
            ("Fhir:PushUrl", "{outside}/ehr"),
            ("Fhir:ClientId", "phqbot"),
            ("Fhir:PrivateKeyFile", clinic.WriteKey(key)),
            ("Fhir:RecordNumberSystem", StandInEhr.RecordNumbers),
            ("Fhir:Resources", "Total")
        );
        ehr.KeySet = await clinic.Http.GetStringAsync("/fhir/jwks.json");
        await StaffClient.AddAccountAsync(clinic);
        await clinic.CallAsync("patients", new { externalId = "MR-7", name = "Dana Whitlock" });
        await clinic.FinishAsync("phq-2", "11");

        var page = await Browser.SignInAsync(clinic.Url);
        await page.FollowAsync("See why");
        await page.SeeAsync("No flowsheet row has this code.");
        await page.ReviewAsync("not-in-ehr");
        await page.FollowAsync("Dana Whitlock");
        await page.SeeAsync("Transcript");
        await page.ReviewAsync("screening-refused");
        ehr.BeforeCreate = _ => null;
        await page.PressAsync("Try again");
        await page.SeeAsync("It is being sent");
        await clinic.SettleAsync();
        await page.ReloadAsync();

        await page.SeeAsync("Sent Jan 12");
        Assert.Equal(["55758-7"], ehr.Kinds);
    }
}
