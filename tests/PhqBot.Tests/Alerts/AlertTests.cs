using PhqBot.Common;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Tests.Alerts;

public class AlertTests
{
    [Fact]
    public async Task Nothing_a_patient_does_closes_an_alert_and_new_reasons_join_it()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        await phone.ReachItemNineAsync();

        await phone.SayEachAsync("3 back 0 restart STOP START");
        await phone.SayAsync("I can't go on like this");
        await clinic.PassAsync(TimeSpan.FromDays(5));

        var alert = Assert.Single(await clinic.AllAsync("alerts"));
        Assert.Equal("high open", $"{alert["priority"]} {alert["status"]}");
        var summary = (await clinic.CallAsync($"alerts/{alert["id"]}/summary")).ToJsonString();
        Assert.Matches(
            "safety-item-above-zero.*Nearly every day.*risk-language.*go on.*\"rightNow\":\"silence\"",
            summary
        );
    }

    [Fact]
    public async Task Rules_3_and_9_whatever_a_person_sends_they_have_one_alert_that_stays_open_and_only_rises()
    {
        string[] texts =
        [
            "0",
            "1",
            "3",
            "ok",
            "yes",
            "no",
            "back",
            "skip",
            "restart",
            "pause",
            "STOP",
            "START",
            "hola",
            "gad",
            "phq",
            "I want to die",
            "ya no puedo más",
            "expire",
        ];
        await using var clinic = await TestClinic.StartAsync();
        var chance = new Random(988);
        for (var person = 0; person < 6; person++)
        {
            var (phone, highest) = (clinic.NewPhone(), (PhqBot.Core.Dialog.Priority?)null);
            await phone.ReachItemNineAsync();
            foreach (var text in chance.GetItems(texts, 25))
            {
                await (text == "expire" ? clinic.PassAsync(TimeSpan.FromDays(5)) : phone.SayAsync(text));

                var alert = await clinic.ReadAsync(db =>
                    db.Alerts.SingleOrDefaultAsync(own =>
                        db.Conversations.Any(chat => chat.Id == own.ConversationId && chat.Address == phone.Number)
                    )
                );
                Assert.True(
                    highest is null || (alert?.Priority >= highest && alert.Status == AlertStatus.Open),
                    $"Person {person}, after '{text}'"
                );
                highest = alert?.Priority;
            }

            Assert.NotNull(highest);
        }
    }

    [Fact]
    public async Task A_reason_that_came_while_a_clinician_was_reading_cannot_be_resolved_unseen()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        var phone = clinic.NewPhone();
        await phone.SayAsync("I can't go on like this");
        var page = $"/clinic/alerts/{Assert.Single(await clinic.AllAsync("alerts"))["id"]}?handler=Resolve";
        await phone.SayAsync("I want to die");

        Assert.Contains(
            "Something new was added",
            await staff.PostAsync(page, ("seen", 1), ("outcome", "NoRisk"), ("note", "Fine."))
        );
        Assert.Contains(
            "The alert is resolved",
            await staff.PostAsync(page, ("seen", 2), ("outcome", "SafetyPlan"), ("note", "Called."))
        );
        await phone.SayAsync("I want to die");

        Assert.Equal(["resolved", "open"], (await clinic.AllAsync("alerts")).Select(alert => (string?)alert["status"]));
    }

    [Theory]
    [InlineData("true", "meaningful-rise severe-total")]
    [InlineData("false", "")]
    public async Task A_meaningful_rise_and_a_severe_total_are_reviewed_if_the_clinic_wants(
        string wanted,
        string concerns
    )
    {
        await using var clinic = await TestClinic.StartAsync(
            ("Alerts:OnSevereTotal", wanted),
            ("Alerts:OnMeaningfulRise", wanted)
        );
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone);
        foreach (var answers in new[] { "1 1 1 1 1 0 0", "2 1 1 1 1 1 1", "2 2 2 2 2 1 1", "3 2 2 2 2 2 2" })
        {
            await clinic.InviteAsync(patient, phone, "gad-7");
            await phone.SayEachAsync($"ok {answers} 1");
        }

        var reasons = await clinic.ReadAsync(db =>
            db.AlertEvents.Where(entry => entry.Concern != null).OrderBy(entry => entry.Id).ToListAsync()
        );
        Assert.Equal(concerns, string.Join(' ', reasons.Select(reason => reason.Concern!.Value.Name())));
    }

    [Fact]
    public async Task While_staff_talk_the_bot_holds_its_questions_but_hears_risk_and_the_digest_lists_what_waits()
    {
        using var mail = new Mailbox();
        await using var clinic = await TestClinic.StartAsync(mail.Settings);
        using var staff = await StaffClient.NewAsync(clinic);
        var phone = clinic.NewPhone();
        await phone.SayEachAsync("hi ok 1 person");
        Assert.Contains("Asked for a person", await staff.GetAsync("/clinic/inbox"));
        await clinic.Get<InboxDigest>().SendIfDueAsync();
        await clinic.Get<InboxDigest>().SendIfDueAsync();
        var page =
            $"/clinic/conversations/{await clinic.ReadAsync(db => db.Conversations.Select(conversation => conversation.Id).SingleAsync())}";

        await staff.PostAsync($"{page}?handler=Reply", ("reply", "Is 2 or 3 pm better?"), ("seen", 8));
        Assert.Equal("From the staff at Riverside Clinic: Is 2 or 3 pm better?", await phone.ReceiveAsync());
        Assert.Contains("Nothing is waiting", await staff.GetAsync("/clinic/inbox"));
        Assert.Equal("", await phone.SayAsync("2"));
        Assert.DoesNotContain("2/9", await phone.SayAsync("I want to die"));
        await staff.PostAsync($"{page}?handler=HandBack");

        Assert.Contains("2/9", await phone.ReceiveAsync());
        Assert.StartsWith("[1,null", Assert.Single(await clinic.AllAsync("screenings"))["answers"]!.ToJsonString());
        Assert.Single(await clinic.AllAsync("alerts"));
        Assert.Contains(page, Assert.Single(mail.To(StaffClient.Email)).TextBody);
    }

    [Fact]
    public async Task A_walk_in_attached_midway_alerts_in_the_patients_name_and_a_severe_total_does_not_wait_for_the_last_question()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (visitor, patient) = (new Visitor(clinic), await clinic.EnrolAsync(clinic.NewPhone()));
        await visitor.OpenAsync();
        await visitor.SayEachAsync("ok 3 3 3 3 3 3 3 3");
        await clinic.CallAsync(
            $"screenings/{Assert.Single(await clinic.AllAsync("screenings"))["id"]}/attach",
            new { patientId = patient }
        );

        await visitor.SayAsync("2");

        var alert = Assert.Single(await clinic.AllAsync("alerts"));
        Assert.Equal((patient, 2), ((Guid?)alert["patientId"], (int?)alert["reasons"]));
    }

    [Fact]
    public async Task A_row_that_cannot_be_read_holds_up_no_other_expiry()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (broken, sound) = (clinic.NewPhone(), clinic.NewPhone());
        await broken.SayEachAsync("hi ok");
        clinic.Clock.Advance(TimeSpan.FromMinutes(1));
        await sound.ReachItemNineAsync();
        await clinic.Database.WriteAsync(db =>
            db.Conversations.Where(known => known.Address == broken.Number)
                .ExecuteUpdateAsync(set => set.SetProperty(known => known.StateJson, "{"))
        );

        await clinic.PassAsync(TimeSpan.FromDays(5));

        Assert.Equal("review", (string?)Assert.Single(await clinic.AllAsync("alerts"))["priority"]);
        Assert.Single(clinic.Log, line => line.Contains("scheduler failed", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Attaching_a_walk_in_moves_its_score_and_folds_its_alert_into_the_patients()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (phone, visitor) = (clinic.NewPhone(), new Visitor(clinic));
        var patient = await clinic.EnrolAsync(phone);
        await phone.SayAsync("I can't go on like this");
        await visitor.ReachItemNineAsync();
        await visitor.SayEachAsync("2 yes");

        await clinic.CallAsync(
            $"screenings/{Assert.Single(await clinic.AllAsync("screenings"))["id"]}/attach",
            new { patientId = patient }
        );

        var alert = Assert.Single(await clinic.AllAsync("alerts?status=open"));
        Assert.Equal(("acute", patient), ((string?)alert["priority"], (Guid?)alert["patientId"]));
        Assert.Equal(10, await clinic.ReadAsync(db => db.Patients.Select(known => known.LatestPhq).SingleAsync()));

        await visitor.SayAsync("202-555-0142");
        Assert.Equal(
            (int)alert["reasons"]! + 1,
            (int?)Assert.Single(await clinic.AllAsync("alerts?status=open"))["reasons"]
        );
    }
}
