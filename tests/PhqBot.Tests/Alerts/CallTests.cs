using PhqBot.Data.Entities;

namespace PhqBot.Tests.Alerts;

public class CallTests
{
    [Fact]
    public async Task An_acute_alert_rings_each_in_turn_and_a_key_acknowledges_where_voicemail_does_not()
    {
        await using var clinic = await TestClinic.StartAsync(("Alerts:Call", "(202) 555-0177"));
        var desk = new Phone(clinic, "+12025550177");
        var first = await clinic.OnCallAsync("First Oncall", rank: 1);
        var second = await clinic.OnCallAsync("Second Oncall", rank: 2);
        var phone = clinic.NewPhone();
        await clinic.EnrolAsync(phone);
        await phone.ReachItemNineAsync();
        await phone.SayAsync("2");
        Assert.Empty(first.Calls.Concat(desk.Calls));

        await phone.SayAsync("yes");
        Assert.Matches("^This is Riverside Clinic. There is an acute alert.*Press 1", Assert.Single(first.Calls).Words);
        Assert.Empty(second.Calls);
        await first.Calls[0].EndAsync();
        var call = Assert.Single(second.Calls);
        Assert.Contains("does nothing", await call.PressAsync("5"));
        Assert.Equal(AlertStatus.Open, (await AlertAsync(clinic)).Status);
        Assert.StartsWith("Acknowledged", await call.PressAsync());
        await call.EndAsync();

        Assert.Contains("already acknowledged by Second Oncall", await Assert.Single(desk.Calls).PressAsync());
        await clinic.PassAsync(TimeSpan.FromMinutes(6));
        Assert.Equal((1, 1, 1), (first.Calls.Count, second.Calls.Count, desk.Calls.Count));
        Assert.NotNull((await AlertAsync(clinic)).OwnerId);
        Assert.Equal(
            "First Oncall by phone",
            await clinic.ReadAsync(db =>
                db.AlertEvents.Where(entry => entry.Kind == AlertEventKind.NoticeFailed)
                    .Select(entry => entry.Who)
                    .SingleAsync()
            )
        );
    }

    [Fact]
    public async Task Someone_alone_on_call_is_rung_again_at_each_step_and_must_hear_of_what_came_during_the_call()
    {
        await using var clinic = await TestClinic.StartAsync();
        var nurse = await clinic.OnCallAsync("First Oncall", rank: 1);
        var offDuty = await clinic.OnCallAsync("Off Duty", rank: null);
        var phone = await AcuteAsync(clinic);

        await nurse.Calls[0].EndAsync("no-answer");
        Assert.Single(nurse.Calls);
        await clinic.PassAsync(TimeSpan.FromMinutes(5));
        var call = nurse.Calls[1];
        await phone.SayAsync("I want to die");

        Assert.Contains("Something new", await call.PressAsync());
        Assert.Equal(AlertStatus.Open, (await AlertAsync(clinic)).Status);
        Assert.StartsWith("Acknowledged", await call.PressAsync());
        Assert.Equal((2, 0), (nurse.Calls.Count, offDuty.Texts.Count));
    }

    [Fact]
    public async Task A_key_acknowledges_nothing_unsigned_or_from_someone_since_disabled()
    {
        await using var clinic = await TestClinic.StartAsync();
        var nurse = await clinic.OnCallAsync("First Oncall", rank: 1);
        await AcuteAsync(clinic);
        var id = await clinic.ReadAsync(db =>
            db.AlertNotices.Where(notice => notice.Carrier == Carrier.Call).Select(notice => notice.Id).SingleAsync()
        );

        Assert.Equal(
            HttpStatusCode.Forbidden,
            await Phone.PostSignedAsync(
                clinic,
                $"{clinic.Url}/voice/key?notice={id:N}",
                new() { ["Digits"] = "1" },
                "wrong"
            )
        );
        await clinic.Database.WriteAsync(async db => (await db.Users.SingleAsync()).Disabled = true);
        Assert.StartsWith("Nothing was acknowledged", await nurse.Calls[0].PressAsync());
        Assert.Equal(AlertStatus.Open, (await AlertAsync(clinic)).Status);
    }

    private static async Task<Phone> AcuteAsync(TestClinic clinic)
    {
        var phone = clinic.NewPhone();
        await phone.ReachItemNineAsync();
        await phone.SayEachAsync("2 yes");
        return phone;
    }

    private static Task<Alert> AlertAsync(TestClinic clinic) => clinic.ReadAsync(db => db.Alerts.SingleAsync());
}
