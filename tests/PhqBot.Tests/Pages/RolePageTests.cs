using PhqBot.Data.Entities;

namespace PhqBot.Tests.Pages;

[Trait("Needs", "Browser")]
public class RolePageTests
{
    [Fact]
    public async Task The_desk_searches_and_a_covering_clinician_opens_an_alert_and_undoes_an_attachment()
    {
        await using var clinic = await TestClinic.StartAsync(("Staff:OwnPatientsOnly", "true"));
        await StaffClient.AddAccountAsync(clinic, "Pia Novak", Role.FrontDesk);
        await StaffClient.AddAccountAsync(clinic, role: Role.Clinician);
        var phone = clinic.NewPhone();
        await clinic.InviteAsync(await clinic.EnrolAsync(phone), phone);
        await phone.SayAsync("I want to die");
        await new Visitor(clinic).ReachItemNineAsync();

        var desk = await Browser.SignInAsync(clinic.Url, StaffClient.EmailOf("Pia Novak"));
        await desk.GetByLabel("Name, record number or phone").FillAsync("whit");
        await desk.PressAsync("Search");
        await desk.WaitForURLAsync("**/desk?search=*");
        await desk.SeeAsync("Dana Whitlock");
        await desk.ReviewAsync("desk");
        await desk.Context.CloseAsync();

        var page = await Browser.SignInAsync(clinic.Url);
        await page.ReviewAsync("others-waiting");
        await page.FollowAsync("Not one of your patients");
        await page.GetByLabel("Why you need it").FillAsync("Covering tonight");
        await page.ReviewAsync("emergency");
        await page.PressAsync("Open the record");
        await page.SeeAsync("I want to die");

        await page.FollowAsync("Walk-ins");
        await page.FollowAsync("Anonymous web visitor");
        await page.GetByLabel("Name, record number or phone").FillAsync("dana");
        await page.PressAsync("Search");
        await page.GetByText("Attach to Dana Whitlock").ClickAsync();
        await page.SeeAsync("Wrong patient?");
        await page.ReviewAsync("detach");
        await page.PressAsync("Detach it");
        await page.SeeAsync("Walk-in screening");
        await page.Context.CloseAsync();
    }
}
