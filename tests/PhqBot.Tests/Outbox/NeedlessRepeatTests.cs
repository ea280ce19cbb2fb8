using PhqBot.Features.Outbox;

namespace PhqBot.Tests.Outbox;

public class NeedlessRepeatTests
{
    [Fact]
    public async Task A_text_that_Twilio_reports_delivered_is_not_sent_again()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        clinic.Outside.Answer = _ => StandIn.TwilioError(503, 20503);
        await phone.SayAsync("hi");
        clinic.Outside.Answer = _ => null;

        await phone.ReportAsync(Assert.Single(clinic.Outside.Refused), "delivered");
        await clinic.PassAsync(TimeSpan.FromMinutes(1));

        Assert.Empty(phone.Texts);
        Assert.False(await clinic.ReadAsync(db => db.Outbox.AnyAsync()));
    }

    [Fact]
    public async Task A_send_that_ends_while_a_round_waits_for_the_database_is_not_claimed_again()
    {
        await using var clinic = await new TestClinic(postgres: false).RunAsync();
        var (phone, dispatcher, twilio, gate) = (
            clinic.NewPhone(),
            clinic.Get<OutboxDispatcher>(),
            new TaskCompletionSource(),
            new TaskCompletionSource()
        );
        clinic.Outside.Answer = _ =>
        {
            twilio.Task.Wait();
            return null;
        };
        await phone.SendAsync("hi");
        await dispatcher.RunRoundAsync();

        var held = clinic.Database.WriteAsync(_ => gate.Task);
        clinic.Clock.Advance(TimeSpan.FromSeconds(20));
        var round = dispatcher.RunRoundAsync();
        twilio.SetResult();
        await Machine.EventuallyAsync(() => phone.Texts.Count == 1);
        await Task.Delay(1000);
        gate.SetResult();
        await Task.WhenAll(held, round);
        await dispatcher.DrainAsync();

        Assert.Single(phone.Texts);
    }
}
