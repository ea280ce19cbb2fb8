using PhqBot.Core.Dialog;
using PhqBot.Data;
using PhqBot.Data.Entities;

namespace PhqBot.Tests.Alerts;

public class DetachingTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Detaching_takes_everything_off_the_wrong_record_and_the_walk_in_can_go_to_the_right_one(
        bool hasOwnAlert
    )
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        var phone = clinic.NewPhone();
        var wrong = await clinic.EnrolAsync(phone);
        var right = await clinic.EnrolAsync(clinic.NewPhone(), "Ines Ruiz");
        await (hasOwnAlert ? phone.SayAsync("I want to die") : Task.CompletedTask);
        var visitor = new Visitor(clinic);
        var page = await AttachWalkInAsync(clinic, staff, visitor, wrong);
        await visitor.SayAsync("I want to die, marmalade");

        Assert.Contains("Detached.", await staff.PostAsync($"{page}?handler=Detach"));
        var returned = await clinic.ReadAsync(db => db.Alerts.SingleAsync(alert => alert.PatientId == null));
        Assert.Equal((AlertStatus.Open, Priority.High), (returned.Status, returned.Priority));
        await visitor.SayAsync("I can't go on like this, marmalade");

        var file = (await clinic.CallAsync($"patients/{wrong}/export")).ToJsonString();
        Assert.DoesNotContain("marmalade", file);
        Assert.DoesNotContain(page.Split('/')[^1], file);
        await using var db = clinic.Database.Open();
        Assert.Null((await db.Patients.GetAsync(wrong)).LatestPhq);
        Assert.False(await db.FollowUps.AnyAsync(followUp => followUp.PatientId == wrong));
        var own = await db.Alerts.Where(alert => alert.PatientId == wrong).ToListAsync();
        Assert.Equal(hasOwnAlert ? 1 : 0, own.Count);
        Assert.All(own, alert =>
            Assert.Equal(wrong, db.Conversations.Single(chat => chat.Id == alert.ConversationId).PatientId)
        );
        var walkIns = await db.Alerts.SingleAsync(alert => alert.PatientId == null);
        Assert.Matches(
            "(?s)detached a walk-in.*I want to die, marmalade",
            await staff.GetAsync($"/clinic/alerts/{walkIns.Id}")
        );
        Assert.Contains("not a walk-in that was attached", await staff.PostAsync($"{page}?handler=Detach"));

        await staff.PostAsync(page, ("patientId", right));
        Assert.Contains("marmalade", (await clinic.CallAsync($"patients/{right}/export")).ToJsonString());
        Assert.Equal(right, (Guid?)Assert.Single(await clinic.AllAsync("follow-ups"))["patientId"]);
    }

    [Theory]
    [InlineData(true, "resolved")]
    [InlineData(false, "open")]
    public async Task An_alert_opens_again_only_if_it_was_resolved_as_the_wrong_patients(
        bool resolvedFirst,
        string status
    )
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        var onCall = await clinic.OnCallAsync("Omar Reyes", 1);
        var wrong = await clinic.EnrolAsync(clinic.NewPhone());
        var page = await AttachWalkInAsync(
            clinic,
            staff,
            new Visitor(clinic),
            wrong,
            resolvedFirst ? ResolveAsync : null
        );
        await (resolvedFirst ? Task.CompletedTask : ResolveAsync());
        var told = onCall.Texts.Count;

        await staff.PostAsync($"{page}?handler=Detach");
        await clinic.SettleAsync();

        var alert = Assert.Single(await clinic.AllAsync("alerts"));
        Assert.Equal((status, null), ((string?)alert["status"], (Guid?)alert["patientId"]));
        Assert.Equal(resolvedFirst ? told : told + 1, onCall.Texts.Count);

        async Task ResolveAsync()
        {
            var open = await clinic.ReadAsync(db => db.Alerts.SingleAsync());
            await staff.PostAsync(
                $"/clinic/alerts/{open.Id}?handler=Resolve",
                ("seen", open.Reasons),
                ("outcome", "NoRisk"),
                ("note", "Spoke to them.")
            );
            await clinic.PassAsync(TimeSpan.FromMinutes(5));
        }
    }

    /// <returns>The screening's page.</returns>
    private static async Task<string> AttachWalkInAsync(
        TestClinic clinic,
        StaffClient staff,
        Visitor visitor,
        Guid patientId,
        Func<Task>? first = null
    )
    {
        await visitor.OpenAsync();
        await visitor.SayEachAsync("ok 2 2 2 2 1 1 1 1 1 no skip 1 1");
        await (first?.Invoke() ?? Task.CompletedTask);
        var page = $"/clinic/screenings/{(await clinic.AllAsync("screenings"))[0]["id"]}";
        Assert.Contains("Wrong patient?", await staff.PostAsync(page, ("patientId", patientId)));
        return page;
    }
}
