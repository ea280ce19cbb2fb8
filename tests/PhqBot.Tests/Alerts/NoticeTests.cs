using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PhqBot.Data.Entities;

namespace PhqBot.Tests.Alerts;

public class NoticeTests
{
    private const string Script = "<script>alert(1)</script> [x](http://x.example)";

    [Fact]
    public async Task Every_destination_is_told_without_being_asked_and_only_a_chosen_one_learns_who()
    {
        using var mail = new Mailbox();
        await using var clinic = await new TestClinic { Live = true }.RunAsync([
            .. mail.Settings,
            ("Alerts:Email", "desk@example.org,lead@example.org"),
            ("Alerts:Sms", "(202) 555-0177"),
            ("Alerts:WebhookUrl", "{outside}/hook"),
            ("Alerts:TeamsWorkflowUrl", "{outside}/flow"),
            ("Alerts:FullSummary", "lead@example.org,teams-workflow"),
            ("Webhooks:Secret", "shared"),
        ]);
        var phone = clinic.NewPhone();
        await clinic.EnrolAsync(phone, $"Dana {Script}");

        await phone.ReachItemNineAsync();
        await phone.SayAsync("2");
        await Machine.EventuallyAsync(() =>
            clinic.ReadAsync(async db =>
                await db.AlertEvents.CountAsync(entry => entry.Kind == AlertEventKind.Told) == 5
            )
        );

        var (alert, hook, plain) = (
            Assert.Single(await clinic.AllAsync("alerts")),
            Assert.Single(clinic.Outside.At("/hook")),
            Assert.Single(mail.To("desk@example.org"))
        );
        Assert.Equal("open", (string?)alert["status"]);
        Assert.All(
            [hook.Body, plain.Subject + plain.TextBody, Assert.Single(clinic.Outside.TextsTo("+12025550177"))["Body"]],
            notice =>
            {
                Assert.Matches($"(?is)high.*/clinic/alerts/{alert["id"]}", notice);
                Assert.DoesNotMatch("Dana|555-?01|dead", notice);
            }
        );
        var time = hook.Headers["PhqBot-Signature"][2..].Split(',')[0];
        Assert.EndsWith(
            $",v1={Convert.ToHexStringLower(HMACSHA256.HashData("shared"u8, Encoding.UTF8.GetBytes($"{time}.{hook.Body}")))}",
            hook.Headers["PhqBot-Signature"]
        );

        var (full, card) = (
            Assert.Single(mail.To("lead@example.org")),
            JsonNode.Parse(Assert.Single(clinic.Outside.At("/flow")).Body)!["attachments"]![0]!["content"]!
        );
        Assert.Null(full.HtmlBody);
        Assert.All([full.TextBody, TeamsUser.Words(card)], summary =>
            Assert.Matches($"(?s){Regex.Escape(Script)}.*555-0100.*10 out of 27", summary)
        );
        Assert.All(card["body"]!.AsArray(), block => Assert.Equal("TextRun", (string?)block!["inlines"]![0]!["type"]));
    }

    [Fact]
    public async Task An_alert_climbs_the_chain_until_acknowledged_and_starts_over_when_it_rises_or_reopens()
    {
        using var mail = new Mailbox();
        await using var clinic = await TestClinic.StartAsync(mail.Settings);
        string[] names = ["Own Clinician", "First Oncall", "Second Oncall"];
        var own = await StaffClient.AddAccountAsync(clinic, names[0], Role.Clinician);
        await StaffClient.AddAccountAsync(clinic, names[1], edit: member => member.OnCallRank = 1);
        await StaffClient.AddAccountAsync(clinic, names[2], edit: member => member.OnCallRank = 2);
        await StaffClient.AddAccountAsync(clinic, "Gone Away", edit: member =>
            (member.OnCallRank, member.Disabled) = (1, true)
        );
        async Task<string> ToldAfterAsync(int minutes)
        {
            await clinic.PassAsync(TimeSpan.FromMinutes(minutes));
            return string.Concat(names.Select(name => mail.To(StaffClient.EmailOf(name)).Count));
        }

        var phone = clinic.NewPhone();
        await clinic.EnrolAsync(phone, clinicianId: own);
        await phone.ReachItemNineAsync();
        await phone.SayAsync("1");
        Assert.Equal(("100", "110"), (await ToldAfterAsync(29), await ToldAfterAsync(1)));

        await phone.SayAsync("yes");
        Assert.Equal(
            ("210", "220", "221", "321"),
            (await ToldAfterAsync(4), await ToldAfterAsync(1), await ToldAfterAsync(5), await ToldAfterAsync(5))
        );

        await clinic.CallAsync(
            $"alerts/{Assert.Single(await clinic.AllAsync("alerts"))["id"]}/acknowledge",
            new { by = "Own Clinician" }
        );
        Assert.Equal("321", await ToldAfterAsync(29));
        await phone.SayAsync("I can't go on like this");
        Assert.Equal("421", await ToldAfterAsync(0));
        Assert.Equal(
            "acute open",
            Assert.Single((await clinic.AllAsync("alerts")).Select(alert => $"{alert["priority"]} {alert["status"]}"))
        );
    }

    [Fact]
    public async Task A_test_alert_that_nobody_could_get_is_refused()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);

        Assert.Contains("Nobody can be told", await staff.PostAsync("/clinic/admin/alerts?handler=Test"));
        Assert.False(await clinic.ReadAsync(db => db.Alerts.AnyAsync()));
    }

    [Fact]
    public async Task A_failing_destination_warns_staff_and_is_retried_across_a_restart_and_a_flood_goes_as_few_notices()
    {
        using var mail = new Mailbox { IsDown = true };
        await using var clinic = await TestClinic.StartAsync([.. mail.Settings, ("Alerts:Email", "desk@example.org")]);
        using var staff = await StaffClient.NewAsync(clinic);
        await staff.PostAsync("/clinic/admin/alerts?handler=Test");
        await clinic.SettleAsync();
        Assert.Contains("Deliveries to desk@example.org are failing", await staff.GetAsync("/clinic"));

        mail.IsDown = false;
        await clinic.RunAsync();
        await clinic.PassAsync(TimeSpan.FromSeconds(1));
        Assert.Equal("PhqBot: TEST: HIGH alert", Assert.Single(mail.To("desk@example.org")).Subject);
        Assert.DoesNotContain("are failing", await staff.GetAsync("/clinic"));

        for (var person = 0; person < 30; person++)
        {
            await clinic.NewPhone().SayAsync("I want to die");
        }

        await clinic.PassAsync(TimeSpan.FromSeconds(30));
        Assert.InRange(mail.To("desk@example.org").Count, 3, 8);
        Assert.All(await clinic.AllAsync("alerts"), alert =>
            Assert.Single(mail.To("desk@example.org"), notice =>
                notice.TextBody!.Contains((string)alert["id"]!, StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public async Task A_text_to_staff_that_Twilio_takes_and_then_loses_is_shown_as_failed()
    {
        await using var clinic = await TestClinic.StartAsync(("Alerts:Sms", "(202) 555-0177"));
        using var staff = await StaffClient.NewAsync(clinic);
        await clinic.NewPhone().SayAsync("I want to die");

        await new Phone(clinic, "+12025550177").ReportAsync(
            Assert.Single(clinic.Outside.TextsTo("+12025550177")),
            "undelivered",
            30034
        );

        Assert.Matches(
            "(?s)555-0177 are failing.*10DLC.*Could not tell",
            await staff.GetAsync($"/clinic/alerts/{Assert.Single(await clinic.AllAsync("alerts"))["id"]}")
        );
    }

    [Fact]
    public async Task The_Teams_button_acknowledges_only_from_the_linked_chat_of_someone_enabled()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        await clinic.Database.WriteAsync(async db => (await db.Users.SingleAsync()).OnCallRank = 1);
        var chat = new TeamsUser(clinic);
        await chat.SayAsync(
            Regex.Match(await staff.PostAsync("/clinic/account?handler=LinkTeams"), "LINK [A-Z0-9-]+").Value
        );
        await clinic.NewPhone().SayAsync("I want to die");
        var button = chat.Cards[^1]["actions"]![0]!;

        foreach (
            var (presser, disabled, status) in new[]
            {
                (new TeamsUser(clinic), false, "open"),
                (chat, true, "open"),
                (chat, false, "acknowledged"),
            }
        )
        {
            await clinic.Database.WriteAsync(async db => (await db.Users.SingleAsync()).Disabled = disabled);
            var invoke = presser.Activity(null, "invoke");
            (invoke["name"], invoke["value"]) = (
                "adaptiveCard/action",
                new JsonObject { ["action"] = button.DeepClone() }
            );

            var answer = await (
                await clinic.Http.PostAsJsonAsync("/api/messages", invoke)
            ).Content.ReadFromJsonAsync<JsonNode>();

            Assert.Equal(status, (string?)Assert.Single(await clinic.AllAsync("alerts"))["status"]);
            Assert.Equal(
                status != "open",
                TeamsUser.Words(answer!["value"]!).Contains("acknowledged by Noor Haddad", StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    public async Task The_patient_is_promised_only_what_the_clinic_has_set_up_and_review_waits_a_working_day()
    {
        await using var clinic = await TestClinic.StartAsync(("Clinic:Hours", "Mon-Tue 08:00-17:00; Fri 08:00-12:00"));
        Task<string> PromiseAsync() => clinic.NewPhone().SayAsync("I want to die");
        Assert.Contains("may not see it right away", await PromiseAsync());
        await clinic.RunAsync(("Alerts:WebhookUrl", "{outside}/hook"));
        Assert.Contains("open now", await PromiseAsync());
        await clinic.NewPhone().SayAsync("I can't go on like this");
        await clinic.PassAsync(TimeSpan.FromHours(8));
        Assert.Contains("closed now", await PromiseAsync());
        await clinic.RunAsync(("Alerts:OnCallAfterHours", "true"));
        Assert.Contains("clinician on call", await PromiseAsync());

        int Reviews() =>
            clinic.Outside.At("/hook").Count(hook => hook.Body.Contains("\"review\"", StringComparison.Ordinal));
        await clinic.PassAsync(TimeSpan.FromHours(63));
        Assert.Equal(1, Reviews());
        await clinic.PassAsync(TimeSpan.FromHours(1));
        Assert.Equal(2, Reviews());
    }
}
