using System.Net.Http.Json;
using MimeKit;

namespace PhqBot.Tests.Visits;

public sealed class EmailTests : IDisposable
{
    private const string Address = "dana@example.org";
    private readonly Mailbox _mailbox = new();

    public void Dispose() => _mailbox.Dispose();

    [Fact]
    public async Task A_patient_with_no_text_consent_answers_by_the_link_and_the_safety_rules_hold()
    {
        await using var clinic = await TestClinic.StartAsync(_mailbox.Settings);
        var patient = await EnrolAsync(clinic, "1001");
        await clinic.ChangeAsync(patient, new { language = "es" });
        await clinic.BookAsync(patient, hours: 48);
        await clinic.SettleAsync();
        await clinic.PassAsync(TimeSpan.FromDays(1));

        var mail = _mailbox.To(Address);
        Assert.Equal(
            ["Le saluda", "Un recordatorio"],
            mail.Select(one => string.Join(' ', one.TextBody!.Split(' ')[..2]))
        );
        Assert.All(mail, one => Assert.Equal("Un mensaje de Riverside Clinic", one.Subject));
        Assert.All(mail, one => Assert.Contains("988", one.TextBody));
        var visitor = new Visitor(clinic);
        await visitor.FollowAsync(mail[1].TextBody!.Replace("?language=es#", "#", StringComparison.Ordinal));
        Assert.Contains("988", await visitor.SayEachAsync("ok 1 1 1 1 1 1 1 1 2"));
        Assert.Equal(patient, (Guid?)Assert.Single(await clinic.AllAsync("alerts"))["patientId"]);
        Assert.Equal("email", (string?)Assert.Single(await clinic.AllAsync("check-ins"))["channel"]);
    }

    [Fact]
    public async Task The_link_stops_e_mail_to_everyone_at_the_address_but_not_by_being_opened()
    {
        await using var clinic = await TestClinic.StartAsync(_mailbox.Settings);
        var dana = await EnrolAsync(clinic, "1001");
        var sam = await EnrolAsync(clinic, "1002", "Sam Whitlock");
        await clinic.BookAsync(dana, hours: 48);
        await clinic.BookAsync(sam, hours: 72);
        await clinic.SettleAsync();
        var mail = Assert.Single(_mailbox.To(Address));
        var stop = mail.Headers[HeaderId.ListUnsubscribe]!.Trim('<', '>');
        Assert.Contains("for Dana Whitlock only", mail.TextBody);
        Assert.Contains(stop, mail.TextBody);

        Assert.Contains("Yes, stop these e-mails", await clinic.Http.GetStringAsync(stop));
        using var oneClick = new FormUrlEncodedContent([new("List-Unsubscribe", "One-Click")]);
        Assert.Equal(HttpStatusCode.NotFound, (await clinic.Http.PostAsync(stop[..^4], oneClick)).StatusCode);
        Assert.True((bool)(await clinic.CallAsync($"patients/{dana}"))["emailConsent"]!);
        Assert.Equal(HttpStatusCode.OK, (await clinic.Http.PostAsync(stop, oneClick)).StatusCode);
        await clinic.PassAsync(TimeSpan.FromDays(1));

        Assert.Single(_mailbox.To(Address));
        var undone = await clinic.Api.PatchAsJsonAsync($"/api/v1/patients/{sam}", new { emailConsent = true });
        Assert.Equal(HttpStatusCode.Conflict, undone.StatusCode);
    }

    [Fact]
    public async Task A_new_address_needs_new_consent_and_the_old_link_opens_nothing()
    {
        await using var clinic = await TestClinic.StartAsync(_mailbox.Settings);
        var patient = await EnrolAsync(clinic, "1001");
        await clinic.BookAsync(patient, hours: 48);
        await clinic.SettleAsync();
        var old = Assert.Single(_mailbox.To(Address));

        Assert.False((bool)(await clinic.ChangeAsync(patient, new { email = "d.w@example.org" }))["emailConsent"]!);
        await clinic.PassHoursAsync(1);
        Assert.Equal("cancelled", (string?)Assert.Single(await clinic.AllAsync("check-ins"))["status"]);
        await clinic.ChangeAsync(patient, new { emailConsent = true });
        await clinic.Http.PostAsync(old.Headers[HeaderId.ListUnsubscribe]!.Trim('<', '>'), null);
        await clinic.PassHoursAsync(1);

        Assert.Single(_mailbox.To("d.w@example.org"));
    }

    [Theory]
    [InlineData("STOP")]
    [InlineData("you have the wrong number")]
    [InlineData("This is her son. Mom passed away in March")]
    public async Task E_mail_does_not_get_round_what_was_said_by_text(string said)
    {
        await using var clinic = await TestClinic.StartAsync(_mailbox.Settings);
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone);
        await clinic.ChangeAsync(patient, new { email = Address, emailConsent = true });
        await clinic.InviteAsync(patient, phone, "gad-2");
        await phone.SayAsync(said);
        await clinic.ChangeAsync(patient, new { smsConsent = said == "STOP" });
        await clinic.PassAsync(TimeSpan.FromDays(5));

        await clinic.BookAsync(patient, hours: 6 * 24);
        await clinic.PassHoursAsync(1);
        var byHand = await clinic.Api.PostAsJsonAsync($"/api/v1/patients/{patient}/check-ins", new { });
        await clinic.SettleAsync();

        Assert.Equal(HttpStatusCode.Conflict, byHand.StatusCode);
        Assert.Empty(_mailbox.To(Address));
    }

    [Fact]
    public async Task A_clinic_with_no_number_yet_e_mails_someone_who_agreed_to_both()
    {
        await using var clinic = await TestClinic.StartAsync([
            .. _mailbox.Settings,
            ("Twilio:AccountSid", null),
            ("Twilio:AuthToken", null),
            ("Twilio:From", null),
        ]);
        var patient = await clinic.EnrolAsync(clinic.NewPhone());
        await clinic.ChangeAsync(patient, new { email = "Dana@Example.org", emailConsent = true });

        await clinic.BookAsync(patient, hours: 24);
        await clinic.SettleAsync();

        Assert.Single(_mailbox.To(Address));
    }

    [Theory]
    [InlineData("dana")]
    [InlineData("dana@localhost")]
    [InlineData("dana@example.org, sam@example.org")]
    [InlineData("Dana <dana@example.org>")]
    [InlineData("dana@example.org Bcc: sam@example.org")]
    public void Only_one_bare_address_is_an_address(string typed) => Assert.Null(Common.InputParser.Email(typed));

    private static async Task<Guid> EnrolAsync(TestClinic clinic, string number, string name = "Dana Whitlock")
    {
        var patient = await clinic.EnrolAsAsync(number, name);
        await clinic.ChangeAsync(patient, new { email = Address, emailConsent = true });
        return patient;
    }
}
