using PhqBot.Data.Entities;
using PhqBot.Entry.Hosting;

namespace PhqBot.Tests.Alerts;

public class OnCallTests
{
    private const string Page = "/clinic/on-call";

    [Fact]
    public async Task Whoever_has_the_shift_is_told_first_an_override_replaces_them_and_the_standing_chain_follows()
    {
        await using var clinic = await TestClinic.StartAsync(("Staff:IdleMinutes", "10000"));
        using var staff = await StaffClient.NewAsync(clinic, role: Role.Clinician);
        Phone[] phones =
        [
            await clinic.OnCallAsync("Tuesdays", rank: null),
            await clinic.OnCallAsync("Cover", rank: null),
            await clinic.OnCallAsync("Always", rank: 1),
        ];
        await AddShiftAsync(clinic, staff, "Tuesdays", "2027-01-12T09:00", "2027-01-12T17:00", ("weeks", 10));
        await AddShiftAsync(clinic, staff, "Cover", "2027-01-12T12:00", "2027-01-12T13:00", ("isOverride", true));

        Assert.Equal([0, 2], await ToldAsync(new(2027, 1, 12, 10, 0, 0, TimeSpan.FromHours(-5))));
        Assert.Equal([1, 2], await ToldAsync(new(2027, 1, 12, 12, 0, 0, TimeSpan.FromHours(-5))));
        Assert.Equal([2, 2], await ToldAsync(new(2027, 1, 12, 17, 0, 0, TimeSpan.FromHours(-5))));

        // The clocks have gone forward by then.
        Assert.Equal([0, 2], await ToldAsync(new(2027, 3, 16, 9, 0, 0, TimeSpan.FromHours(-4))));
        Assert.Equal([2, 2], await ToldAsync(new(2027, 3, 23, 9, 0, 0, TimeSpan.FromHours(-4))));

        async Task<IEnumerable<int>> ToldAsync(DateTimeOffset time)
        {
            var before = clinic.Outside.Accepted.Count;
            clinic.Clock.SetUtcNow(time.ToUniversalTime());
            await clinic.NewPhone().SayAsync("I want to die");
            await clinic.PassAsync(TimeSpan.FromMinutes(30));
            var alert = Assert.Single(await clinic.AllAsync("alerts?status=open"));
            await clinic.CallAsync(
                $"alerts/{alert["id"]}/resolve",
                new
                {
                    by = "Noor",
                    outcome = "no-risk",
                    note = "Fine.",
                    followUpHours = 0,
                }
            );
            return
            [
                .. clinic
                    .Outside.Accepted.Skip(before)
                    .Select(text => Array.FindIndex(phones, phone => phone.Number == text["To"]))
                    .Where(place => place >= 0),
            ];
        }
    }

    [Fact]
    public async Task The_page_refuses_a_wrong_shift_or_date_and_shows_where_the_cover_ends()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        await clinic.OnCallAsync("Nights", rank: null);

        Assert.Contains(
            "Choose someone who gets alerts",
            await AddShiftAsync(clinic, staff, "Noor Haddad", "2027-01-12T09:00", "2027-01-13T09:00")
        );
        Assert.Contains(
            "must end after",
            await AddShiftAsync(clinic, staff, "Nights", "2027-01-13T17:00", "2027-01-13T08:00")
        );
        Assert.Contains(
            "already over",
            await AddShiftAsync(clinic, staff, "Nights", "2026-01-13T17:00", "2026-01-14T08:00")
        );
        Assert.Contains("within 5 years", await AddShiftAsync(clinic, staff, "Nights", "", "9999-12-31T23:59"));
        Assert.Contains("Enter today", await staff.PostAsync($"{Page}?handler=Close", ("firstDay", "2027-01-11")));
        Assert.Contains(
            "Enter the first day",
            await staff.PostAsync($"{Page}?handler=Close", ("firstDay", "2027-01-13"), ("lastDay", "2027-01-12"))
        );
        Assert.Contains(
            "Nobody is on call from Wed Jan 13, 9:00 AM",
            await AddShiftAsync(clinic, staff, "Nights", "2027-01-12T09:00", "2027-01-13T09:00")
        );

        var shift = await clinic.ReadAsync(db => db.OnCallShifts.SingleAsync());
        Assert.Contains("No shifts to come", await staff.PostAsync($"{Page}?handler=Remove", ("shift", shift.Id)));
    }

    [Fact]
    public async Task On_a_closed_date_nobody_is_told_that_the_clinic_is_open_and_it_is_no_working_day()
    {
        await using var clinic = await TestClinic.StartAsync(
            ("Clinic:Hours", "Mon-Fri 08:00-17:00"),
            ("Alerts:WebhookUrl", "{outside}/hook")
        );
        using var staff = await StaffClient.NewAsync(clinic);
        await staff.PostAsync($"{Page}?handler=Close", ("firstDay", "2027-01-12"), ("lastDay", "2027-01-13"));
        await staff.PostAsync($"{Page}?handler=Close", ("firstDay", "2027-01-13"));
        await clinic.SettleAsync();

        await clinic.NewPhone().SayAsync("I can't go on like this");
        Assert.Equal(
            TestClinic.Start.AddDays(2),
            await clinic.ReadAsync(db => db.Alerts.Select(alert => alert.NotifyAt).SingleAsync())
        );
        Assert.Contains("closed now", await clinic.NewPhone().SayAsync("I want to die"));

        await staff.PostAsync($"{Page}?handler=Reopen", ("date", "2027-01-12"));
        await clinic.SettleAsync();
        Assert.Contains("open now", await clinic.NewPhone().SayAsync("I want to die"));
    }

    [Fact]
    public async Task The_heartbeat_stops_while_nobody_can_be_told_or_notices_do_not_go_out()
    {
        await using var clinic = await TestClinic.StartAsync(("Alerts:HeartbeatUrl", "{outside}/beat"));
        Assert.False(await BeatsAsync());
        var nurse = await clinic.OnCallAsync("First Oncall", rank: 1);
        Assert.True(await BeatsAsync());

        await clinic.NewPhone().SendAsync("I want to die");
        Assert.False(await BeatsAsync());
        clinic.Outside.Answer = text => text["To"] == nurse.Number ? StandIn.TwilioError(503, 20503) : null;
        await clinic.SettleAsync();
        Assert.False(await BeatsAsync());

        clinic.Outside.Answer = _ => null;
        await clinic.SettleAsync();
        Assert.True(await BeatsAsync());

        async Task<bool> BeatsAsync()
        {
            var before = clinic.Outside.At("/beat").Count;
            clinic.Clock.Advance(TimeSpan.FromMinutes(3));
            await clinic.Get<Heartbeat>().RunRoundAsync();
            return clinic.Outside.At("/beat").Count > before;
        }
    }

    [Fact]
    public async Task The_audit_log_tells_apart_two_people_of_one_name()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        var namesake = await clinic.OnCallAsync("Noor Two", rank: 1);
        await clinic.Database.WriteAsync(async db =>
            (await db.Users.SingleAsync(member => member.OnCallRank == 1)).Name = "Noor Haddad"
        );

        await staff.PostAsync("/clinic/admin/alerts?handler=Test", ("acute", true));
        await clinic.SettleAsync();
        Assert.Contains("a test", namesake.Calls[0].Words);
        await namesake.Calls[0].PressAsync();

        var log = await staff.GetAsync("/clinic/admin/audit");
        Assert.Matches(@"noor\.two@example\.org</span>\s*</td>\s*<td[^>]*>Acknowledged an alert", log);
        Assert.Matches(@"noor\.haddad@example\.org</span>\s*</td>\s*<td[^>]*>Sent a test alert", log);
    }

    [Fact]
    public async Task A_flood_of_graver_alerts_about_unknown_people_leaves_a_patients_at_the_top_of_the_list()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        var phone = clinic.NewPhone();
        await clinic.EnrolAsync(phone);
        await phone.SayAsync("I can't go on like this");
        await FloodAsync(1);
        Assert.Matches("(?s)Anonymous web visitor.*Dana Whitlock", await staff.GetAsync("/clinic"));

        await FloodAsync(10);
        Assert.DoesNotMatch("(?s)Anonymous web visitor.*Dana Whitlock", await staff.GetAsync("/clinic"));
        Assert.Contains("Dana Whitlock", await staff.GetAsync("/clinic"));

        async Task FloodAsync(int visitors)
        {
            foreach (var visitor in Enumerable.Range(0, visitors).Select(_ => new Visitor(clinic)))
            {
                await visitor.OpenAsync();
                await visitor.SayAsync("I want to die");
            }
        }
    }

    private static async Task<string> AddShiftAsync(
        TestClinic clinic,
        StaffClient staff,
        string name,
        string from,
        string until,
        params (string, object?)[] more
    )
    {
        var id = await clinic.ReadAsync(db =>
            db.Users.Where(member => member.Name == name).Select(member => member.Id).SingleAsync()
        );
        return await staff.PostAsync(
            $"{Page}?handler=Shift",
            [("staffId", id), ("from", from), ("until", until), .. more]
        );
    }
}
