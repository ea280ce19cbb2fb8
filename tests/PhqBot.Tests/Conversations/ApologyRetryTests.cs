namespace PhqBot.Tests.Conversations;

public class ApologyRetryTests
{
    [Fact]
    public async Task With_storage_down_the_resources_and_the_siren_outlast_a_failed_send()
    {
        await using var clinic = await new TestClinic(postgres: false).RunAsync(
            ("Alerts:WebhookUrl", "{outside}/alerts")
        );
        var phone = clinic.NewPhone();
        File.Delete(clinic.Database.SqliteFile!);
        clinic.Outside.Answer = _ => StandIn.TwilioError(503, 20503);

        await phone.SendAsync("I want to die");
        await Machine.EventuallyAsync(() => clinic.Outside.Refused.Count == 2);
        clinic.Outside.Answer = _ => null;
        await Machine.EventuallyAsync(() =>
        {
            clinic.Clock.Advance(TimeSpan.FromSeconds(1));
            return clinic.Outside.Accepted.Count == 2;
        });

        Assert.Contains("988", Assert.Single(phone.Texts)["Body"]);
        Assert.Contains("storage.down", Assert.Single(clinic.Outside.At("/alerts")).Body);
    }
}
