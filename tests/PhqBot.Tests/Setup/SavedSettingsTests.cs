using Microsoft.Extensions.Configuration;
using PhqBot.Common.Settings;
using PhqBot.Edges.Checks;
using PhqBot.Edges.Pages.Clinic.Admin.Setup;
using PhqBot.Entry.Cli;

namespace PhqBot.Tests.Setup;

public class SavedSettingsTests
{
    private const string Steps = "/clinic/admin/setup";
    private const string Secret = "heron-quartz-61";

    /// <summary>A clinic with no settings but where to listen and store, and Twilio's stand-in.</summary>
    internal static TestClinic Bare(bool? postgres = null)
    {
        var clinic = new TestClinic(postgres);
        string[] kept =
        [
            "urls",
            "DataDirectory",
            "ConnectionStrings:Postgres",
            "Twilio:ApiUrl",
            "Sms:MinReplySeconds",
            "Sms:SegmentsPerSecond",
        ];
        clinic.Settings.Keys.Except(kept).ToList().ForEach(key => clinic.Settings.Remove(key));
        return clinic;
    }

    [Fact]
    public void Every_setting_of_the_checklist_changes_without_a_restart()
    {
        var (running, next) = (new AppSettings(), new AppSettings { PublicUrl = "https://screen.invalid" });
        running.Adopt(next);

        Assert.All(
            SetupSteps.All.SelectMany(step => step.Fields).Select(setting => SettingsMerger.SectionOf(setting.Key)),
            section => Assert.Same(next.ValueOf(section), running.ValueOf(section))
        );
    }

    [Fact]
    public async Task A_secret_is_encrypted_never_shown_kept_when_left_empty_and_not_sent_to_another_server()
    {
        using var first = new Mailbox();
        using var second = new Mailbox();
        await using var clinic = await Bare().RunAsync();
        using var staff = await StaffClient.NewAsync(clinic);

        var saved = await staff.PostAsync($"{Steps}/mail", [.. MailAt(first), ("Mail:Password", Secret)]);
        var kept = await staff.PostAsync($"{Steps}/mail", MailAt(first));
        var moved = await staff.PostAsync($"{Steps}/mail", MailAt(second));
        await clinic.RunAsync();

        Assert.Contains("Saved.", kept);
        Assert.Contains("Enter “Mail password” again", moved);
        Assert.Equal(Secret, clinic.Get<AppSettings>().Mail.Password);
        Assert.Equal(first.Settings[1].Item2, $"{clinic.Get<AppSettings>().Mail.Port}");
        var stored = await clinic.ReadAsync(db => db.Secrets.Select(row => row.Value).ToListAsync());
        var audit = await staff.GetAsync("/clinic/admin/audit");
        Assert.Contains("Mail:Password", audit);
        Assert.DoesNotContain(Secret, string.Concat([saved, kept, moved, audit, .. stored, .. clinic.Log]));

        await staff.PostAsync($"{Steps}/mail", ("remove:Mail:Password", "true"));
        Assert.False(clinic.Get<AppSettings>().Mail.IsSet);
    }

    [Fact]
    public async Task A_given_value_wins_and_is_locked_but_an_empty_one_is_not()
    {
        await using var clinic = await Bare().RunAsync(("Clinic:Phone", ""));
        using var staff = await StaffClient.NewAsync(clinic);
        await staff.PostAsync($"{Steps}/clinic", ("Clinic:Name", "Lakeside"));

        await clinic.RunAsync(("Clinic:Name", "Hillside"), ("Alerts:WebhookUrl", "{outside}/" + Secret));
        var page = await staff.PostAsync(
            $"{Steps}/clinic",
            ("Clinic:Name", "Seaside"),
            ("Clinic:Phone", "202-555-0100")
        );

        Assert.Contains("Locked", page);
        Assert.DoesNotContain("name=\"Clinic:Name\"", page);
        Assert.DoesNotContain(Secret, await staff.GetAsync($"{Steps}/on-call"));
        Assert.Equal("Hillside", clinic.Get<AppSettings>().Clinic.Name);
        Assert.Equal("202-555-0100", clinic.Get<AppSettings>().Clinic.Phone);
    }

    [Fact]
    public async Task What_would_stop_a_start_is_refused_and_what_is_saved_reaches_patients_and_the_command_line()
    {
        await using var clinic = await Bare().RunAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        (string Step, string Key, string Value, string Refusal)[] wrong =
        [
            ("clinic", "Clinic:TimeZone", "Springfield", "“Time zone” must be"),
            ("clinic", "Clinic:Name", new('a', 2001), "at most 2,000"),
            ("crisis", "Crisis:Region", "atlantis", "needs crisis resources"),
            ("mail", "Mail:Port", "many", "“Port” must be a whole number"),
            ("twilio", "Twilio:AccountSid", "AC1", "Also set: “Auth token”"),
            ("on-call", "Alerts:Email", "desk@example.org", "“Mail server”"),
            ("backup", "Backup:Passphrase", Secret, "the same both times"),
            ("website", "WebChat:AllowedOrigins", "*", "“Allowed sites” must list"),
        ];

        foreach (var (step, key, value, refusal) in wrong)
        {
            Assert.Contains(refusal, await staff.PostAsync($"{Steps}/{step}", (key, value)));
        }

        Assert.Equal(0, clinic.Get<AppSettings>().Revision);
        await staff.PostAsync($"{Steps}/crisis", ("Crisis:Region", "uk"));
        Assert.Contains("116 123", await clinic.Http.GetStringAsync("/"));
        var lines = await CheckCommand.RunAsync(
            new ConfigurationBuilder().AddInMemoryCollection(clinic.Settings).Build()
        );
        Assert.Contains("Samaritans", lines.Single(line => line.Subject == Subjects.Crisis).Detail);
    }

    [Fact]
    public async Task A_secret_whose_key_is_lost_sets_its_section_aside_with_a_warning_and_can_be_entered_again()
    {
        using var mail = new Mailbox();
        await using var clinic = await Bare().RunAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        await staff.PostAsync($"{Steps}/mail", [.. MailAt(mail), ("Mail:Password", Secret)]);
        await clinic.Database.WriteAsync(db => db.DataProtectionKeys.ExecuteDeleteAsync());

        await clinic.RunAsync();
        Assert.Contains(
            "Some saved settings are not in use",
            await staff.SignInAsync(StaffClient.Email, StaffClient.Password)
        );
        Assert.Contains("Mail:Password can no longer be decrypted", await staff.GetAsync(Steps));
        Assert.Contains("Saved.", await staff.PostAsync($"{Steps}/clinic", ("Clinic:Name", "Lakeside")));

        var mended = await staff.PostAsync($"{Steps}/mail", [.. MailAt(mail), ("Mail:Password", Secret)]);
        Assert.DoesNotContain("not in use", mended);
        Assert.Equal(Secret, clinic.Get<AppSettings>().Mail.Password);
    }

    [Fact]
    public async Task The_backup_command_encrypts_with_the_saved_passphrase()
    {
        await using var clinic = await Bare(postgres: false).RunAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        await staff.PostAsync($"{Steps}/backup", ("Backup:Passphrase", Secret), ("again:Backup:Passphrase", Secret));

        var (_, output, _) = await Machine.PhqBotAsync(
            clinic.Settings,
            "",
            "backup",
            Path.Combine(clinic.Folder, "copy")
        );

        Assert.Contains("copy, encrypted", output);
    }

    [Fact]
    public async Task A_change_on_one_server_reaches_the_other()
    {
        await using var one = await Bare(postgres: true).RunAsync();
        await using var two = await Bare(postgres: false)
            .RunAsync(("ConnectionStrings:Postgres", one.Settings["ConnectionStrings:Postgres"]));
        using var staff = await StaffClient.NewAsync(one);

        await staff.PostAsync($"{Steps}/clinic", ("Clinic:Name", "Lakeside"));
        await staff.PostAsync($"{Steps}/on-call", ("Alerts:WebhookUrl", $"{one.Outside.Url}/{Secret}"));
        await two.SettleAsync();
        var visitor = new Visitor(two);
        Assert.Contains("Lakeside", await visitor.OpenAsync());
        await visitor.SayAsync("I want to die");
        await two.SettleAsync();

        Assert.Single(one.Outside.At($"/{Secret}"));
        await two.StopAsync();
        two.Settings["ConnectionStrings:Postgres"] = null;
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Setting_the_zone_ends_the_warning_and_moves_only_those_who_inherited_the_machines(bool inBrowser)
    {
        await using var clinic = await Bare().RunAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        var heir = await clinic.EnrolAsync(clinic.NewPhone());
        var traveller = await clinic.EnrolAsync(clinic.NewPhone(), timeZone: "Pacific/Guam");
        await clinic.SettleAsync();
        Assert.Contains("time zone is not set", await staff.GetAsync("/clinic"));

        await (
            inBrowser
                ? (Task)staff.PostAsync($"{Steps}/clinic", ("Clinic:TimeZone", "America/Adak"))
                : clinic.RunAsync(("Clinic:TimeZone", "America/Adak"))
        );
        await clinic.SettleAsync();

        Assert.DoesNotContain("time zone is not set", await staff.GetAsync("/clinic"));
        Assert.Equal("America/Adak", await ZoneOfAsync(clinic, heir));
        Assert.Equal("Pacific/Guam", await ZoneOfAsync(clinic, traveller));
    }

    [Fact]
    public async Task Patients_left_on_UTC_are_pointed_out_and_their_check_in_then_waits_for_their_own_morning()
    {
        await using var clinic = await TestClinic.StartAsync(("Clinic:TimeZone", "America/Los_Angeles"));
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone, timeZone: "Etc/UTC");
        await clinic.PassAsync(TimeSpan.FromHours(8));
        await clinic.CallAsync($"patients/{patient}/check-ins", new { instruments = (string[])["phq-9"] });
        await clinic.SettleAsync();
        using var staff = await StaffClient.NewAsync(clinic);

        Assert.Contains("time zone is UTC", await staff.GetAsync($"{Steps}/clinic"));
        Assert.DoesNotContain("time zone is UTC", await staff.PostAsync($"{Steps}/clinic?handler=MoveFromUtc"));

        // 9 am in UTC is 1 am for them.
        await clinic.PassAsync(TimeSpan.FromHours(10));
        Assert.Empty(phone.Texts);
        await clinic.PassAsync(TimeSpan.FromHours(8));
        Assert.Single(phone.Texts);
    }

    [Fact]
    public async Task A_test_that_fails_says_what_to_do()
    {
        await using var clinic = await TestClinic.StartAsync(("WebChat:AllowedOrigins", "{outside}"));
        using var staff = await StaffClient.NewAsync(clinic);
        var me = await clinic.ReadAsync(db => db.Users.Select(member => member.Id).SingleAsync());

        Assert.Contains("not set up", await staff.PostAsync($"{Steps}/mail?handler=TestMail"));
        Assert.Contains(
            "could not be told",
            await staff.PostAsync($"{Steps}/on-call?handler=PutOnCall", ("staffId", me))
        );
        Assert.Contains(
            "does not have the snippet",
            await staff.PostAsync($"{Steps}/website?handler=TestWebsite", ("to", clinic.Outside.Url))
        );
        Assert.Contains(
            "to “Allowed sites” first",
            await staff.PostAsync($"{Steps}/website?handler=TestWebsite", ("to", clinic.Url))
        );
        clinic.Outside.Answer = _ => StandIn.TwilioError(401, 20003);
        Assert.Contains(
            "refused “Account SID”",
            await staff.PostAsync($"{Steps}/twilio?handler=TestText", ("to", "202-555-0142"))
        );
    }

    private static (string, object?)[] MailAt(Mailbox mail) =>
        [.. mail.Settings.Select(setting => (setting.Item1, (object?)setting.Item2)), ("Mail:User", "bot")];

    private static async Task<string?> ZoneOfAsync(TestClinic clinic, Guid patient) =>
        (string?)(await clinic.CallAsync($"patients/{patient}"))["timeZone"];
}
