using Microsoft.AspNetCore.Http;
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

    [Theory]
    [InlineData("hi", "queued", 0, 0)]
    [InlineData("hi", "failed", 0, 1)]
    [InlineData("hi", "delivered", 5, 1)]
    [InlineData("I want to die", "queued", 0, 1)]
    public async Task After_no_clear_answer_only_a_crisis_text_or_one_that_is_not_in_the_log_goes_again(
        string said,
        string status,
        int minutesAgo,
        int sentAgain
    )
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        clinic.Outside.Answer = _ => Results.StatusCode(504);
        await phone.SayAsync(said);
        var body = Assert.Single(clinic.Outside.Refused)["Body"];
        clinic.Outside.Twilio.Log("SM1", body, TestClinic.Start.AddMinutes(-minutesAgo), status);
        clinic.Outside.Twilio.Log("SM2", "Something else", TestClinic.Start);
        clinic.Outside.Answer = _ => null;

        await clinic.PassAsync(TimeSpan.FromSeconds(1));

        Assert.Equal(sentAgain, phone.Texts.Count);
        Assert.False(await clinic.ReadAsync(db => db.Outbox.AnyAsync()));
    }

    [Fact]
    public async Task An_earlier_text_with_the_same_words_does_not_pass_for_this_one()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        await phone.SayEachAsync("hi ok");
        clinic.Outside.Answer = _ => Results.Json(new { sid = "SM1" }, statusCode: 201);
        var question = await phone.SayAsync("repeat");
        clinic.Outside.Twilio.Log("SM1", question, TestClinic.Start);
        clinic.Outside.Answer = _ => Results.StatusCode(504);
        await phone.SayAsync("repeat");
        clinic.Outside.Answer = _ => null;

        await clinic.PassAsync(TimeSpan.FromSeconds(1));

        Assert.Equal(question, await phone.ReceiveAsync());
    }

    [Theory]
    [InlineData(403, 1)]
    [InlineData(501, 1)]
    [InlineData(503, 6)]
    public async Task A_log_that_cannot_be_read_holds_a_text_up_only_briefly(int status, int looks)
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        clinic.Outside.Answer = _ => Results.StatusCode(504);
        await phone.SayAsync("hi");
        var refusal =
            status == 501
                ? Results.Text("<p>No GET</p>", statusCode: 501)
                : StandIn.TwilioError(status, 20000 + status);
        clinic.Outside.Answer = request => request.IsText ? null : refusal;

        for (var tries = 0; tries < 8; tries++)
        {
            await clinic.PassAsync(TimeSpan.FromSeconds(30));
        }

        Assert.Single(phone.Texts);
        Assert.Equal(looks, clinic.Outside.Refused.Count(request => request.Method == "GET"));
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
