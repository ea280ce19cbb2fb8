using System.Text.RegularExpressions;
using PhqBot.Data.Entities;

namespace PhqBot.Tests.Alerts;

public class StaffTextTests
{
    [Fact]
    public async Task Replies_go_on_the_timeline_and_only_the_newest_code_from_its_own_number_acknowledges()
    {
        await using var clinic = await TestClinic.StartAsync(("Alerts:Sms", "(202) 555-0177"));
        var desk = new Phone(clinic, "+12025550177");
        var nurse = await clinic.OnCallAsync("First Oncall", rank: 1);
        var phone = clinic.NewPhone();
        await phone.SayAsync("I want to die");
        var notice = await nurse.ReceiveAsync();
        var oldCode = CodeIn(notice);

        Assert.Contains($"NOT acknowledged yet: reply {oldCode}", await nurse.SayAsync("ok"));
        Assert.Equal("", await nurse.SayAsync("ok"));
        await nurse.SayAsync($"Liked “{notice}”");
        await desk.SayAsync(oldCode);
        await phone.SayAsync("I can't go on like this");
        var newCode = CodeIn(await nurse.ReceiveAsync());
        Assert.Contains("something new", await nurse.SayAsync(oldCode));
        Assert.Equal("open", (string?)Assert.Single(await clinic.AllAsync("alerts"))["status"]);

        Assert.Contains("The alert is yours", await nurse.SayAsync($"Ok {newCode}, calling now"));
        Assert.Equal(
            "First Oncall",
            await clinic.ReadAsync(db => db.Alerts.Select(alert => alert.AcknowledgedBy).SingleAsync())
        );
        Assert.Equal(["ok", $"Liked “{notice}”", oldCode, "calling now"], await TextedAsync(clinic));
        Assert.Equal(1, await clinic.ReadAsync(db => db.Conversations.CountAsync()));
    }

    [Fact]
    public async Task Words_about_the_patient_raise_no_alert_and_a_clinicians_own_danger_does()
    {
        string[] aboutThePatient =
        [
            "calling her about the suicide risk",
            "I will call about the overdose",
            "pt took all her pills, 911 called",
            "suicide risk assessed, safety plan made",
            "I spoke to him and he wants to die",
            "yes",
        ];
        string[] aboutThemselves =
        [
            "I want to die",
            "she left me and I am going to kill myself",
            "I can't go on like this",
            "quiero morirme",
        ];
        await using var clinic = await TestClinic.StartAsync(
            ("Alerts:Sms", string.Join(',', aboutThemselves.Select((_, place) => $"+1202555017{place}")))
        );
        var staff = aboutThemselves.Select((_, place) => new Phone(clinic, $"+1202555017{place}")).ToList();
        await clinic.NewPhone().SayAsync("I want to die");

        foreach (var words in aboutThePatient)
        {
            Assert.Contains("Added to the alert's timeline", await staff[0].SayAsync(words));
        }

        Assert.Single(await clinic.AllAsync("alerts"));
        foreach (var (phone, words) in staff.Zip(aboutThemselves))
        {
            Assert.Matches("(?m)^(?!PhqBot).*988", await phone.SayAsync(words));
        }

        Assert.Equal(1 + aboutThemselves.Length, (await clinic.AllAsync("alerts")).Count);
        Assert.Equal(aboutThePatient, await TextedAsync(clinic));
    }

    [Fact]
    public async Task A_clinician_who_is_answering_a_questionnaire_loses_no_answer_to_a_notice()
    {
        await using var clinic = await TestClinic.StartAsync();
        var nurse = await clinic.OnCallAsync("First Oncall", rank: 1);
        await nurse.SayEachAsync("hi ok");
        await clinic.NewPhone().SayAsync("I want to die");
        var code = CodeIn(await nurse.ReceiveAsync());

        Assert.Contains("2/9", await nurse.SayAsync("2"));
        Assert.Contains("The alert is yours", await nurse.SayAsync(code));
    }

    private static string CodeIn(string notice) => Regex.Match(notice, "Reply ([0-9]+) to").Groups[1].Value;

    private static Task<List<string?>> TextedAsync(TestClinic clinic) =>
        clinic.ReadAsync(db =>
            db.AlertEvents.Where(entry => entry.Kind == AlertEventKind.StaffTexted)
                .OrderBy(entry => entry.Id)
                .Select(entry => entry.Detail)
                .ToListAsync()
        );
}
