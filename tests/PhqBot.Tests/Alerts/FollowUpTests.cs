using System.Net.Http.Json;
using System.Text.Json.Nodes;
using PhqBot.Data.Entities;
using PhqBot.Features.Patients;

namespace PhqBot.Tests.Alerts;

public class FollowUpTests
{
    private const string OwnersPhone = "+12025550171";
    private const string OnCallPhone = "+12025550172";
    private const string Review = "I can't go on like this";
    private const string High = "I want to die";
    private const string Acute = "acute";

    [Theory]
    [InlineData(Acute, "not-reached", null, 1)]
    [InlineData(High, "not-reached", null, 4)]
    [InlineData(Review, "not-reached", null, 24)]
    [InlineData(Acute, "emergency-care", null, 48)]
    [InlineData(High, "safety-plan", null, 48)]
    [InlineData(High, "safety-plan", 24, 24)]
    [InlineData(High, "safety-plan", 0, null)]
    [InlineData(High, "no-risk", null, null)]
    [InlineData(Review, "appointment-made", null, null)]
    public async Task Resolving_sets_a_follow_up_by_priority_and_outcome(
        string said,
        string outcome,
        int? chosen,
        int? hours
    )
    {
        await using var clinic = await TestClinic.StartAsync();
        var alert = await RaiseAsync(clinic, clinic.NewPhone(), said);

        await clinic.CallAsync(
            $"alerts/{alert}/resolve",
            new
            {
                by = "Dr. Ito",
                outcome,
                note = "Called.",
                followUpHours = chosen,
            }
        );

        var followUp = (await clinic.AllAsync($"follow-ups?status=open&alertId={alert}")).SingleOrDefault();
        Assert.Equal(hours, ((DateTimeOffset?)followUp?["dueAt"] - TestClinic.Start)?.TotalHours);
        Assert.Equal(hours is null ? null : alert, (Guid?)followUp?["alertId"]);
    }

    [Theory]
    [InlineData("not-reached", 0, "within 24 hours")]
    [InlineData("not-reached", 48, "within 24 hours")]
    [InlineData("safety-plan", -1, "from 1 to 2,160")]
    [InlineData("safety-plan", int.MaxValue, "from 1 to 2,160")]
    public async Task A_follow_up_time_that_makes_no_sense_is_refused_and_the_alert_stays_open(
        string outcome,
        int followUpHours,
        string fault
    )
    {
        await using var clinic = await TestClinic.StartAsync();
        var alert = await RaiseAsync(clinic, clinic.NewPhone(), High);

        using var response = await clinic.Api.PostAsJsonAsync(
            $"/api/v1/alerts/{alert}/resolve",
            new
            {
                by = "Dr. Ito",
                outcome,
                note = "Called.",
                followUpHours,
            }
        );

        Assert.Contains(fault, await response.Content.ReadAsStringAsync());
        Assert.Equal("open", await StatusAsync(clinic, alert));
    }

    [Fact]
    public async Task An_acknowledged_alert_stays_counted_reminds_its_owner_and_then_goes_back_to_whoever_is_on_call()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var owner = await StaffAsync(clinic);
        var alert = await RaiseAsync(clinic, clinic.NewPhone(), High);
        var page = $"/clinic/alerts/{alert}";
        Assert.Contains("<title>(1) ", await owner.PostAsync($"{page}?handler=Acknowledge", ("seen", 1)));

        await clinic.PassAsync(TimeSpan.FromMinutes(119));
        Assert.Empty(clinic.Outside.TextsTo(OwnersPhone));
        await clinic.PassAsync(TimeSpan.FromMinutes(1));
        Assert.Contains(
            "HIGH alert acknowledged but not resolved",
            Assert.Single(clinic.Outside.TextsTo(OwnersPhone))["Body"]
        );

        // Work on it buys another reminder.
        await owner.SignInAsync(StaffClient.Email, StaffClient.Password);
        await owner.PostAsync($"{page}?handler=Call", ("answered", false));
        await clinic.PassAsync(TimeSpan.FromHours(2));
        Assert.Equal("acknowledged", await StatusAsync(clinic, alert));
        Assert.Single(clinic.Outside.TextsTo(OnCallPhone));

        await clinic.PassAsync(TimeSpan.FromHours(2));
        Assert.Equal("open", await StatusAsync(clinic, alert));
        Assert.Equal(2, clinic.Outside.TextsTo(OnCallPhone).Count);
    }

    [Fact]
    public async Task Handing_over_tells_the_new_owner_and_sends_them_the_reminders()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var owner = await StaffAsync(clinic);
        var silent = await StaffClient.AddAccountAsync(clinic, "Lee Quiet");
        var colleague = await StaffClient.AddAccountAsync(clinic, "Ana Park", edit: member =>
            member.AlertPhone = "+12025550173"
        );
        var page = $"/clinic/alerts/{await RaiseAsync(clinic, clinic.NewPhone(), High)}?handler=";

        Assert.Contains(
            "Only an acknowledged alert",
            await owner.PostAsync(page + "HandOver", ("newOwner", colleague))
        );
        await owner.PostAsync(page + "Acknowledge", ("seen", 1));
        Assert.Contains("Tell them yourself", await owner.PostAsync(page + "HandOver", ("newOwner", silent)));
        Assert.Contains("With Ana Park", await owner.PostAsync(page + "HandOver", ("newOwner", colleague)));
        await clinic.SettleAsync();
        await clinic.PassAsync(TimeSpan.FromHours(2));

        Assert.Collection(
            clinic.Outside.TextsTo("+12025550173"),
            text => Assert.Contains("handed over to you", text["Body"]),
            text => Assert.Contains("not resolved", text["Body"])
        );
        Assert.Empty(clinic.Outside.TextsTo(OwnersPhone));
    }

    [Fact]
    public async Task An_overdue_follow_up_tells_its_owner_and_then_others_until_it_is_closed()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var owner = await StaffAsync(clinic);
        var phone = clinic.NewPhone();
        await clinic.EnrolAsync(phone);
        var alert = await RaiseAsync(clinic, phone, High);
        await owner.PostAsync(
            $"/clinic/alerts/{alert}?handler=Resolve",
            ("seen", 1),
            ("outcome", "NotReached"),
            ("note", "Rang twice.")
        );

        await clinic.PassAsync(TimeSpan.FromHours(4));
        var reminder = Assert.Single(clinic.Outside.TextsTo(OwnersPhone))["Body"];
        Assert.Matches($"follow-up overdue.*not been reached.*/clinic/alerts/{alert}", reminder);
        Assert.DoesNotContain("Dana", reminder);
        Assert.Single(clinic.Outside.TextsTo(OnCallPhone));
        await clinic.PassAsync(TimeSpan.FromHours(4));
        Assert.Contains("follow-up overdue", clinic.Outside.TextsTo(OnCallPhone)[^1]["Body"]);

        var close = $"/api/v1/follow-ups/{Assert.Single(await clinic.AllAsync("follow-ups"))["id"]}/close";
        using var unexplained = await clinic.Api.PostAsJsonAsync(
            close,
            new { by = "Dr. Ito", action = "stopped-trying" }
        );
        Assert.Equal(HttpStatusCode.BadRequest, unexplained.StatusCode);
        var closed = await clinic.CallAsync(
            close,
            new
            {
                by = "Dr. Ito",
                action = "reached",
                assessment = new { riskLevel = "low", meansDiscussed = false },
            }
        );
        using var again = await clinic.Api.PostAsJsonAsync(close, new { by = "Dr. Ito", action = "reached" });
        await clinic.PassAsync(TimeSpan.FromDays(2));

        Assert.Equal("done", (string?)closed["status"]);
        Assert.Equal(HttpStatusCode.Conflict, again.StatusCode);
        Assert.Equal(2, clinic.Outside.TextsTo(OwnersPhone).Count);
        Assert.Equal("Risk: low. Means discussed: no.", (string?)(await TimelineAsync(clinic, alert))[^1]!["detail"]);
    }

    [Fact]
    public async Task A_routine_follow_up_that_falls_due_at_night_wakes_nobody_until_morning()
    {
        await using var clinic = await TestClinic.StartAsync(("Alerts:Sms", OnCallPhone));
        clinic.Clock.Advance(TimeSpan.FromHours(16));
        var alert = await RaiseAsync(clinic, clinic.NewPhone(), High);
        await clinic.CallAsync(
            $"alerts/{alert}/resolve",
            new
            {
                by = "Dr. Ito",
                outcome = "safety-plan",
                note = "Called.",
            }
        );

        await clinic.PassAsync(TimeSpan.FromHours(48));
        Assert.Single(clinic.Outside.TextsTo(OnCallPhone));
        await clinic.PassAsync(TimeSpan.FromHours(7));
        Assert.Contains("follow-up overdue", clinic.Outside.TextsTo(OnCallPhone)[^1]["Body"]);
    }

    [Fact]
    public async Task What_is_typed_survives_other_buttons_and_refusals_and_only_its_writer_sees_it()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var owner = await StaffAsync(clinic);
        using var colleague = await StaffClient.NewAsync(clinic, "Ana Park");
        var page = $"/clinic/alerts/{await RaiseAsync(clinic, clinic.NewPhone(), High)}";

        await owner.PostAsync(
            $"{page}?handler=Acknowledge",
            ("seen", 1),
            ("note", "Half a thought"),
            ("entry", "Left word")
        );
        await owner.PostAsync($"{page}?handler=Resolve", ("seen", 1), ("note", "Half a thought, and more"));
        await owner.PostAsync($"{page}?handler=Note", ("entry", "Left word"));

        var shown = await owner.GetAsync(page);
        Assert.Contains("Half a thought, and more</textarea>", shown);
        Assert.Contains("Note by Noor Haddad. Left word</span>", shown);
        Assert.DoesNotContain(">Left word</textarea>", shown);
        Assert.DoesNotContain("Half a thought", await colleague.GetAsync(page));
    }

    [Fact]
    public async Task A_text_from_the_inbox_and_a_note_after_resolving_reach_the_timeline_the_chart_note_and_the_print_view()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var owner = await StaffAsync(clinic);
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone);
        var alert = await RaiseAsync(clinic, phone, High);
        var conversation = await clinic.ReadAsync(db => db.Alerts.Select(only => only.ConversationId).SingleAsync());

        await owner.PostAsync(
            $"/clinic/alerts/{alert}?handler=Resolve",
            ("seen", 1),
            ("outcome", "SafetyPlan"),
            ("note", "Called."),
            ("riskLevel", "Moderate"),
            ("safetyPlanMade", true)
        );
        await owner.PostAsync($"/clinic/conversations/{conversation}?handler=Reply", ("reply", "See you at 3."));
        await owner.PostAsync($"/clinic/alerts/{alert}?handler=Note", ("entry", "Sister is staying over."));

        foreach (var page in (string[])[$"alerts/{alert}", $"patients/{patient}", $"patients/{patient}/print"])
        {
            Assert.Matches(
                "(?s)High safety alert: Safety plan made or reviewed; follow-up still open.*Risk: moderate. Safety plan made: yes.*Due Thu Jan 14.*wrote to them. See you at 3.*Sister is staying over",
                await owner.GetAsync($"/clinic/{page}")
            );
        }
    }

    [Fact]
    public async Task A_visitors_follow_up_outlasts_retention_and_moves_with_them_to_their_record()
    {
        await using var clinic = await TestClinic.StartAsync(("Retention:AnonymousChatDays", "1"));
        var visitor = new Visitor(clinic);
        await visitor.ReachItemNineAsync();
        await visitor.SayEachAsync("1 no 202-555-0142 1");
        var alert = Assert.Single(await clinic.AllAsync("alerts"));
        await clinic.CallAsync(
            $"alerts/{alert["id"]}/resolve",
            new
            {
                by = "Dr. Ito",
                outcome = "not-reached",
                note = "No answer.",
            }
        );

        await clinic.PassAsync(TimeSpan.FromDays(5));
        await clinic.Get<RetentionSweeper>().SweepAsync();
        var patientId = await clinic.EnrolAsync(clinic.NewPhone());
        await clinic.CallAsync($"screenings/{alert["screeningId"]}/attach", new { patientId });

        Assert.Single(await clinic.AllAsync($"follow-ups?status=open&patientId={patientId}"));
        Assert.Single((await clinic.CallAsync($"patients/{patientId}/export"))["followUps"]!.AsArray());
    }

    /// <summary>Signs in someone who is not on call, with a colleague who is.</summary>
    private static async Task<StaffClient> StaffAsync(TestClinic clinic)
    {
        await StaffClient.AddAccountAsync(clinic, edit: member => member.AlertPhone = OwnersPhone);
        await StaffClient.AddAccountAsync(clinic, "Omar Bell", Role.Clinician, member =>
        {
            member.AlertPhone = OnCallPhone;
            member.OnCallRank = 1;
        });
        var staff = new StaffClient(clinic);
        await staff.SignInAsync(StaffClient.Email, StaffClient.Password);
        return staff;
    }

    private static async Task<Guid> RaiseAsync(TestClinic clinic, Phone phone, string said)
    {
        if (said == Acute)
        {
            await phone.ReachItemNineAsync();
            await phone.SayEachAsync("2 yes");
        }
        else
        {
            await phone.SayAsync(said);
        }

        return (Guid)Assert.Single(await clinic.AllAsync("alerts"))["id"]!;
    }

    private static async Task<string?> StatusAsync(TestClinic clinic, Guid alert) =>
        (string?)(await clinic.CallAsync($"alerts/{alert}"))["status"];

    private static async Task<JsonArray> TimelineAsync(TestClinic clinic, Guid alert) =>
        (await clinic.CallAsync($"alerts/{alert}/summary"))["timeline"]!.AsArray();
}
