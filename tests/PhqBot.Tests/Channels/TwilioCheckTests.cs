using System.Text;
using PhqBot.Edges.Channels.Sms;

namespace PhqBot.Tests.Channels;

public class TwilioCheckTests
{
    private const string Ready = "incoming texts are sent here";

    [Fact]
    public async Task The_check_names_what_would_keep_texts_from_going_out_or_coming_in()
    {
        await using var clinic = await TestClinic.StartAsync();
        var here = clinic.Outside.Twilio.NumberWebhook;
        (TwilioAccount Account, string Words)[] accounts =
        [
            (new() { NumberWebhook = here }, Ready),
            (new() { NumberWebhook = here, Status = "suspended" }, "suspended"),
            (new() { NumberWebhook = here, Type = "Trial" }, "trial account"),
            (new() { NumberWebhook = here, Number = "+12025550199" }, "does not list the number"),
            (new() { NumberWebhook = here, NumberMethod = "GET" }, "uses GET"),
            (new() { NumberWebhook = here.Split('#')[0] }, "no retries"),
            (
                new() { NumberWebhook = "https://old.example/sms/inbound?key=hidden" },
                "+12025550100 does not point here"
            ),
            (new(), "is not set"),
            (new() { NumberWebhook = here, HasService = true }, $"Service {TwilioAccount.ServiceSid} is not set"),
            (
                new()
                {
                    NumberWebhook = here,
                    HasService = true,
                    ServiceDefersToNumber = true,
                },
                Ready
            ),
            (new() { HasService = true, ServiceWebhook = here }, Ready),
        ];
        foreach (var (account, words) in accounts)
        {
            await AssertSaysAsync(clinic, account, words);
        }

        await clinic.RunAsync(("Twilio:From", null), ("Twilio:MessagingServiceSid", TwilioAccount.ServiceSid));
        await AssertSaysAsync(clinic, new() { ServiceWebhook = here }, Ready);
        await AssertSaysAsync(clinic, new() { NumberWebhook = here }, "is not set");
        await AssertSaysAsync(clinic, new() { ServiceWebhook = here, ServiceDefersToNumber = true }, "0100 is not set");
        await AssertSaysAsync(clinic, new() { NumberWebhook = here, ServiceDefersToNumber = true }, Ready);
        await clinic.RunAsync(("PublicUrl", "https://phq_bot.example"));
        await AssertSaysAsync(clinic, new(), "no underscore");
        Assert.All(clinic.Outside.Accepted, request => Assert.Equal("GET", request.Method));
    }

    [Fact]
    public async Task An_API_key_sends_while_the_auth_token_still_proves_webhooks()
    {
        await using var clinic = await TestClinic.StartAsync(
            ("Twilio:ApiKeySid", "SK1"),
            ("Twilio:ApiKeySecret", "key")
        );
        var (phone, key) = (clinic.NewPhone(), $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes("SK1:key"))}");

        Assert.Contains("Reply OK", await phone.SayAsync("hi"));

        Assert.Equal(key, phone.Texts[0].Headers["Authorization"]);
        Assert.Contains(clinic.Settings["Twilio:AccountSid"]!, phone.Texts[0].Path);
        await AssertSaysAsync(clinic, clinic.Outside.Twilio, Ready);
        clinic.Outside.Answer = request =>
            request.Headers["Authorization"] == key ? StandIn.TwilioError(401, 20003) : null;
        await AssertSaysAsync(clinic, clinic.Outside.Twilio, "refused Twilio:ApiKeySid");
    }

    [Fact]
    public async Task An_answer_by_RCS_belongs_to_the_patient_who_was_invited()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone);
        await clinic.InviteAsync(patient, phone);

        await new Phone(clinic, $"rcs:{phone.Number}").SendAsync("I want to die");

        Assert.Contains("988", await phone.ReceiveAsync());
        Assert.Equal(patient, (await clinic.ReadAsync(db => db.Alerts.SingleAsync())).PatientId);
    }

    private static async Task AssertSaysAsync(TestClinic clinic, TwilioAccount account, string expected)
    {
        clinic.Outside.Twilio = account;

        var (isReady, words) = await clinic.Get<TwilioCheck>().RunAsync();

        Assert.Contains(expected, words);
        Assert.Equal(expected == Ready, isReady);
        Assert.DoesNotContain("hidden", words);
    }
}
