using System.Globalization;
using Microsoft.AspNetCore.Http;
using PhqBot.Data.Entities;

namespace PhqBot.Tests.Channels;

public class SmsDeliveryTests
{
    [Fact]
    public async Task Busy_and_down_are_retried_within_seconds_in_order_and_a_failing_crisis_text_shows_on_its_alert()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        await phone.ReachItemNineAsync();
        var refusals = new Queue<IResult>([StandIn.TwilioError(429, 20429), Results.Text("down", statusCode: 503)]);
        clinic.Outside.Answer = _ => refusals.TryDequeue(out var refusal) ? refusal : null;

        Assert.Equal("", await phone.SayAsync("2"));
        Assert.Equal("", await phone.SayAsync("help"));
        await clinic.PassAsync(TimeSpan.FromSeconds(1));
        await clinic.PassAsync(TimeSpan.FromSeconds(2));

        Assert.Matches("(?s)^Help is here.*right now\\?\n\nHelp is here.*BACK", await phone.ReceiveAsync());
        Assert.Contains(
            "crisis-text-failed",
            (
                await clinic.CallAsync($"alerts/{Assert.Single(await clinic.AllAsync("alerts"))["id"]}/summary")
            ).ToJsonString()
        );
    }

    [Fact]
    public async Task A_permanent_code_is_not_retried_and_staff_see_it_in_plain_words()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (landline, blocked) = (clinic.NewPhone(), clinic.NewPhone());
        var (first, second) = (await clinic.EnrolAsync(landline), await clinic.EnrolAsync(blocked));
        clinic.Outside.Answer = text => StandIn.TwilioError(400, text["To"] == landline.Number ? 21614 : 21610);

        await clinic.InviteAsync(first, landline);
        await clinic.InviteAsync(second, blocked);
        await clinic.PassAsync(TimeSpan.FromHours(1));

        Assert.Equal(2, clinic.Outside.Refused.Count);
        Assert.Contains("landline", (string?)(await clinic.CallAsync($"patients/{first}"))["unreachable"]);
        Assert.Contains("opted out", (string?)(await clinic.CallAsync($"patients/{second}"))["unreachable"]);
    }

    [Fact]
    public async Task Callbacks_in_any_order_leave_the_last_word()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        await phone.SayAsync("hi");
        await phone.SayAsync("I want to die");

        foreach (
            var (text, status) in new[]
            {
                (0, "delivered"),
                (0, "sent"),
                (0, "undelivered"),
                (1, "undelivered"),
                (1, "sent"),
                (1, "undelivered"),
            }
        )
        {
            Assert.Equal(
                HttpStatusCode.OK,
                await phone.ReportAsync(phone.Texts[text], status, status == "undelivered" ? 30003 : null)
            );
        }

        Assert.Equal(
            [Delivery.Delivered, Delivery.Failed, Delivery.Queued],
            await clinic.ReadAsync(db =>
                db.Messages.Where(message => message.Sender == Sender.Bot)
                    .OrderBy(message => message.Sequence)
                    .Select(message => message.Delivery)
                    .ToListAsync()
            )
        );
        Assert.Equal(
            "The phone was off or out of reach.",
            (
                await clinic.ReadAsync(db =>
                    db.AlertEvents.SingleAsync(entry => entry.Kind == AlertEventKind.CrisisTextFailed)
                )
            ).Detail
        );
    }

    [Fact]
    public async Task Nothing_the_clinic_starts_can_arrive_at_night_and_a_stale_question_is_dropped()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (invited, talking) = (clinic.NewPhone(), clinic.NewPhone());
        await talking.SayAsync("hi");
        clinic.Outside.Answer = _ => Results.StatusCode(503);
        await talking.SayAsync("ok");
        await clinic.InviteAsync(await clinic.EnrolAsync(invited), invited);
        clinic.Outside.Answer = _ => null;

        await clinic.PassAsync(TimeSpan.FromHours(17));
        Assert.Equal((0, 1), (invited.Texts.Count, talking.Texts.Count));
        await clinic.PassAsync(TimeSpan.FromHours(16.5));

        Assert.Equal(30 * 60, int.Parse(Assert.Single(invited.Texts)["ValidityPeriod"], CultureInfo.InvariantCulture));
        Assert.Contains("1/9", await talking.SayAsync("2"));
        Assert.StartsWith("2/9", await talking.SayAsync("2"));
    }

    [Fact]
    public async Task At_the_senders_rate_safety_goes_before_replies_and_replies_before_invitations()
    {
        await using var clinic = await TestClinic.StartAsync(("Sms:SegmentsPerSecond", "1"));
        var phones = Enumerable.Range(0, 5).Select(_ => clinic.NewPhone()).ToList();
        foreach (var phone in phones[..3])
        {
            await clinic.InviteAsync(await clinic.EnrolAsync(phone), phone);
        }

        await phones[3].SayAsync("hi");
        Assert.Contains("988", await phones[4].SayAsync("I want to die"));
        for (var second = 0; second < 10; second++)
        {
            await clinic.PassAsync(TimeSpan.FromSeconds(1));
            Assert.InRange(clinic.Outside.Accepted.Count, 2, 2 + ((second + 1) / 2));
        }

        Assert.Equal(
            [0, 4, 3, 1, 2],
            clinic.Outside.Accepted.Select(text => phones.FindIndex(phone => phone.Number == text["To"]))
        );
    }

    [Fact]
    public async Task The_daily_cap_and_the_country_list_hold_back_invitations_first_and_crisis_texts_last()
    {
        await using var clinic = await TestClinic.StartAsync(("Sms:DailyCap", "6"));
        var (abroad, phones) = (
            new Phone(clinic, "+18765550123"),
            Enumerable.Range(0, 3).Select(_ => clinic.NewPhone()).ToList()
        );
        Assert.Equal("", await abroad.SayAsync("hi"));
        Assert.Contains("988", await abroad.SayAsync("I want to die"));
        await clinic.InviteAsync(await clinic.EnrolAsync(phones[0]), phones[0]);

        Assert.Equal("", await clinic.InviteAsync(await clinic.EnrolAsync(phones[1]), phones[1]));
        Assert.Contains("1/9", await phones[0].SayAsync("ok"));
        Assert.Equal("", await phones[0].SayAsync("1"));
        Assert.Contains("988", await phones[0].SayAsync("HELP"));
        Assert.Equal("", await new Phone(clinic, "+18765550124").SayAsync("HELP"));
        Assert.Contains("988", await abroad.SayAsync("HELP"));
        Assert.Contains("988", await phones[2].SayAsync("I want to die"));
        await clinic.PassAsync(TimeSpan.FromDays(1));
        Assert.Single(phones[1].Texts);
    }
}
