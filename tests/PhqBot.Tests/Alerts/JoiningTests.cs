using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PhqBot.Tests.Alerts;

public class JoiningTests
{
    [Fact]
    public async Task Each_new_reason_is_notified_to_those_already_told_and_does_not_put_off_the_next_step()
    {
        await using var clinic = await TestClinic.StartAsync(("Alerts:WebhookUrl", "{outside}/hook"));
        var first = await clinic.OnCallAsync("First Oncall", rank: 1);
        var second = await clinic.OnCallAsync("Second Oncall", rank: 2);
        var phone = clinic.NewPhone();
        await phone.ReachItemNineAsync();
        await phone.SayEachAsync("1 no");
        Assert.StartsWith("PhqBot: HIGH alert. ", await first.ReceiveAsync());

        await clinic.PassAsync(TimeSpan.FromMinutes(20));
        await phone.SayAsync("I can't go on like this");

        Assert.Matches("^PhqBot: HIGH alert, with something new.*10:20 AM", await first.ReceiveAsync());
        Assert.Equal(2, clinic.Outside.At("/hook").Count);
        Assert.Empty(second.Texts);
        await clinic.PassAsync(TimeSpan.FromMinutes(10));
        Assert.Contains("still not acknowledged", await second.ReceiveAsync());
    }

    [Fact]
    public async Task An_alert_that_rises_shows_the_time_at_which_it_rose()
    {
        await using var clinic = await TestClinic.StartAsync();
        var nurse = await clinic.OnCallAsync("First Oncall", rank: 1);
        var phone = clinic.NewPhone();
        await phone.SayAsync("I can't go on like this");
        await clinic.PassAsync(TimeSpan.FromHours(3));

        await phone.SayAsync("I want to die");

        Assert.Matches("^PhqBot: HIGH alert.*1:00 PM", nurse.Texts[^1]["Body"]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Giving_a_patient_a_number_that_has_an_open_alert_leaves_them_one(bool hasOwnAlert)
    {
        await using var clinic = await TestClinic.StartAsync();
        var (old, phone) = (clinic.NewPhone(), clinic.NewPhone());
        await phone.SayAsync("I want to die");
        var patient = await clinic.EnrolAsync(hasOwnAlert ? old : phone);
        if (hasOwnAlert)
        {
            await old.SayAsync("I can't go on like this");
            await clinic.CallAsync(
                $"patients/{patient}",
                new { phone = phone.Number, smsConsent = true },
                HttpMethod.Patch
            );
        }

        Assert.Equal(patient, (Guid?)Assert.Single(await clinic.AllAsync("alerts?status=open"))["patientId"]);
        await phone.SayAsync("I want to kill myself");
        Assert.Equal(patient, (Guid?)Assert.Single(await clinic.AllAsync("alerts?status=open"))["patientId"]);
    }

    [Fact]
    public async Task A_visitor_whose_finished_screening_was_attached_adds_to_the_patients_alert()
    {
        await using var clinic = await TestClinic.StartAsync();
        var visitor = new Visitor(clinic);
        var patient = await clinic.EnrolAsync(clinic.NewPhone());
        await visitor.ReachItemNineAsync();
        await visitor.SayEachAsync("1 no skip 1 1");
        var screening = (await clinic.AllAsync("screenings"))[0];
        Assert.Equal("completed", (string?)screening["status"]);
        await clinic.CallAsync($"screenings/{screening["id"]}/attach", new { patientId = patient });

        await visitor.SayAsync("I want to die");

        Assert.Equal(patient, (Guid?)Assert.Single(await clinic.AllAsync("alerts"))["patientId"]);
    }

    [Fact]
    public async Task A_Teams_card_previews_its_priority_and_cannot_acknowledge_a_reason_that_came_after_it()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        await clinic.Database.WriteAsync(async db => (await db.Users.SingleAsync()).OnCallRank = 1);
        var chat = new TeamsUser(clinic);
        await chat.SayAsync(
            Regex.Match(await staff.PostAsync("/clinic/account?handler=LinkTeams"), "LINK [A-Z0-9-]+").Value
        );
        var phone = clinic.NewPhone();
        await phone.SayAsync("I want to die");
        var stale = chat.Cards[^1];
        Assert.Equal(
            "PhqBot: HIGH alert",
            (string?)JsonNode.Parse(clinic.Outside.At($"/v3/conversations/{chat.Id}/")[^1].Body)!["summary"]
        );
        await phone.SayAsync("I can't go on like this");

        Assert.Equal("open", await PressAsync(stale));
        Assert.Equal("acknowledged", await PressAsync(chat.Cards[^1]));

        async Task<string?> PressAsync(JsonNode card)
        {
            var invoke = chat.Activity(null, "invoke");
            invoke["name"] = "adaptiveCard/action";
            invoke["value"] = new JsonObject { ["action"] = card["actions"]![0]!.DeepClone() };
            using var response = await clinic.Http.PostAsJsonAsync("/api/messages", invoke);
            return (string?)Assert.Single(await clinic.AllAsync("alerts"))["status"];
        }
    }
}
