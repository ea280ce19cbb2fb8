using System.Net.Http.Json;

namespace PhqBot.Tests.CheckIns;

public class CheckInTests
{
    [Fact]
    public async Task A_check_in_waits_for_morning_is_reminded_once_expires_and_two_misses_show()
    {
        await using var clinic = await TestClinic.StartAsync(("Staff:IdleMinutes", "10000"));
        using var staff = await StaffClient.NewAsync(clinic);
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone, timeZone: "America/Los_Angeles");

        Assert.Equal("", await clinic.InviteAsync(patient, phone));
        Assert.Equal(
            HttpStatusCode.Conflict,
            (await clinic.Api.PostAsJsonAsync($"/api/v1/patients/{patient}/check-ins", new { })).StatusCode
        );
        await clinic.PassAsync(TimeSpan.FromHours(2));
        await phone.SayEachAsync("ok 2 1");
        await clinic.PassAsync(TimeSpan.FromDays(2));
        Assert.StartsWith("A reminder from Riverside Clinic.", await phone.ReceiveAsync());
        await clinic.PassAsync(TimeSpan.FromDays(2));
        Assert.Equal("", await phone.ReceiveAsync());

        var screening = Assert.Single(await clinic.AllAsync("screenings"));
        Assert.Equal(("partial", null), ((string?)screening["status"], (int?)screening["total"]));
        Assert.Contains("No patient matches", await staff.GetAsync("/clinic/patients?filter=unreachable"));
        await clinic.InviteAsync(patient, phone);
        await clinic.PassAsync(TimeSpan.FromDays(4));
        Assert.Contains("Missed 2", await staff.GetAsync("/clinic/patients?filter=unreachable"));
    }

    [Fact]
    public async Task No_consent_means_no_text_and_withdrawing_it_stops_one_that_is_waiting()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone);
        await clinic.CallAsync($"patients/{patient}/check-ins", new { });

        await clinic.CallAsync($"patients/{patient}", new { smsConsent = false }, HttpMethod.Patch);
        var refused = await clinic.Api.PostAsJsonAsync(
            $"/api/v1/patients/{patient}/check-ins",
            new { ignoreQuietHours = true }
        );
        await clinic.PassAsync(TimeSpan.FromDays(2));

        Assert.Contains("smsConsent", await refused.Content.ReadAsStringAsync());
        Assert.Empty(phone.Texts);
        Assert.Equal("cancelled", (string?)Assert.Single(await clinic.AllAsync("check-ins"))["status"]);
    }

    [Fact]
    public async Task A_corrected_number_needs_consent_again_and_then_gets_the_check_in_that_it_missed()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (wrong, right) = (clinic.NewPhone(), clinic.NewPhone());
        var program = (Guid)
            (
                await clinic.CallAsync(
                    "programs",
                    new
                    {
                        name = "Intake",
                        instruments = new[] { "phq-2" },
                        schedule = "once",
                    }
                )
            )["id"]!;
        var patient = await clinic.EnrolAsync(wrong, programId: program);
        await clinic.PassAsync(TimeSpan.FromHours(8));

        Assert.False(
            (bool)
                (await clinic.CallAsync($"patients/{patient}", new { phone = right.Number }, HttpMethod.Patch))[
                    "smsConsent"
                ]!
        );
        await clinic.CallAsync($"patients/{patient}", new { smsConsent = true }, HttpMethod.Patch);

        Assert.Contains("Reply OK", await right.ReceiveAsync());
        Assert.DoesNotContain("1/2", await wrong.SayAsync("ok"));
        Assert.Equal(
            ["intake cancelled", "intake open"],
            (await clinic.AllAsync("check-ins")).Select(checkIn => $"{checkIn["timePoint"]} {checkIn["status"]}")
        );
    }

    [Fact]
    public async Task An_invitation_does_not_come_between_the_ASQ_and_its_answer()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone);
        await phone.ReachItemNineAsync();
        await phone.SayAsync("2");
        clinic.Clock.Advance(TimeSpan.FromHours(2));

        Assert.Equal("", await clinic.InviteAsync(patient, phone));
        Assert.StartsWith("Please call 988", await phone.SayAsync("yes"));
    }

    [Fact]
    public async Task Two_patients_on_one_phone_are_asked_by_name_one_after_the_other()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        var program = (Guid)
            (await clinic.CallAsync("programs", new { name = "Short", instruments = new[] { "phq-2" } }))["id"]!;
        var (ana, luis) = (
            await clinic.EnrolAsync(phone, "Ana Soler", "es", program),
            await clinic.EnrolAsync(phone, "Luis Soler", "en", program)
        );
        await clinic.PassAsync(TimeSpan.FromHours(8));
        var anaIsFirst = Assert.Single(phone.Texts)["Body"].Contains("solo para Ana Soler", StringComparison.Ordinal);

        await phone.SayEachAsync("ok 3 3 ok");
        await clinic.PassAsync(TimeSpan.FromMinutes(15));
        Assert.Contains(anaIsFirst ? "for Luis Soler only" : "solo para Ana Soler", await phone.ReceiveAsync());
        await phone.SayEachAsync("ok 0 1 phq2 2 2");

        Assert.Equal(
            [(anaIsFirst ? ana : luis, 6), (anaIsFirst ? luis : ana, 1), (null, 4)],
            (await clinic.AllAsync("screenings")).Select(screening =>
                ((Guid?)screening["patientId"], (int)screening["total"]!)
            )
        );
    }

    [Fact]
    public async Task Milestones_carry_their_time_points_and_downtime_leaves_no_backlog()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        var program = (Guid)
            (
                await clinic.CallAsync(
                    "programs",
                    new
                    {
                        name = "Outcomes",
                        instruments = new[] { "phq-9", "gad-7" },
                        gated = true,
                        schedule = "milestones",
                    }
                )
            )["id"]!;
        var patient = await clinic.EnrolAsync(phone, programId: program);
        await clinic.PassAsync(TimeSpan.FromHours(8));
        await phone.SayEachAsync("ok 1 1 2 2 0 0 0 0 0 1");

        await clinic.PassAsync(TimeSpan.FromDays(200));
        await phone.SayEachAsync("ok 0 0 0 0");
        await clinic.CallAsync($"patients/{patient}/discharge", new { });
        await phone.ReceiveAsync();
        await phone.SayEachAsync("ok 0 0 0 0");
        await clinic.PassAsync(TimeSpan.FromDays(200));

        Assert.Equal(
            ["intake phq-2", "intake gad-7", "6-months phq-2", "6-months gad-2", "discharge phq-2", "discharge gad-2"],
            (await clinic.AllAsync("screenings")).Select(screening =>
                $"{screening["timePoint"]} {screening["instrument"]}"
            )
        );
        Assert.Equal(
            ["completed", "completed", "completed"],
            (await clinic.AllAsync("check-ins")).Select(checkIn => (string?)checkIn["status"])
        );
    }

    [Fact]
    public async Task In_link_only_mode_no_question_is_texted_and_a_preview_does_not_use_up_the_link()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (phone, visitor) = (clinic.NewPhone(), new Visitor(clinic));
        var patient = await clinic.EnrolAsync(phone, linkOnly: true);
        var invitation = await clinic.InviteAsync(patient, phone, "phq-2");
        (
            await clinic.Http.GetAsync(
                invitation.Split().Single(word => word.Contains("/c#", StringComparison.Ordinal))
            )
        ).EnsureSuccessStatusCode();
        await phone.SayEachAsync("ok 2 repeat");

        await visitor.FollowAsync(invitation);
        await visitor.SayEachAsync("ok 2");
        await clinic.PassAsync(TimeSpan.FromDays(2));
        Assert.Contains("2/2", await visitor.FollowAsync(await phone.ReceiveAsync()));
        Assert.Contains("5 out of 6", await visitor.SayAsync("3"));

        Assert.All(phone.Texts, text => Assert.Matches("^(?!.*(interest|down|out of))(?s).*/c#", text["Body"]));
        Assert.Equal(patient, (Guid?)Assert.Single(await clinic.AllAsync("screenings"))["patientId"]);
        await Assert.ThrowsAsync<HttpRequestException>(() => visitor.FollowAsync(invitation));
    }

    [Fact]
    public async Task WEB_goes_on_from_the_same_item_and_the_alert_keeps_the_phone_number()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (phone, visitor) = (clinic.NewPhone(), new Visitor(clinic));
        await phone.ReachItemNineAsync();

        Assert.Contains("9/9", await visitor.FollowAsync(await phone.SayAsync("WEB")));
        Assert.Contains("/c#", await phone.SayAsync("hello"));
        Assert.Contains("how difficult", await visitor.SayEachAsync("2 no"));

        Assert.Contains("988", await phone.SayAsync("hello"));
        Assert.Equal(10, (int?)Assert.Single(await clinic.AllAsync("screenings"))["total"]);
        Assert.Contains(
            "555-01",
            (string?)
                (await clinic.CallAsync($"alerts/{Assert.Single(await clinic.AllAsync("alerts"))["id"]}/summary"))[
                    "reach"
                ]
        );
    }
}
