using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using PhqBot.Common;
using PhqBot.Common.Settings;
using PhqBot.Entry.Hosting;

namespace PhqBot.Tests.Hosting;

public class StartTests
{
    [Theory]
    [InlineData("Twilio:AccountSid", "AC1", "Twilio:AuthToken")]
    [InlineData("MicrosoftAppId", "1", "MicrosoftAppPassword")]
    [InlineData("Alerts:Email", "desk@example.org", "Mail:Host")]
    [InlineData("Oidc:ClientId", "a", "Oidc:Authority")]
    [InlineData("Clinic:TimeZone", "Springfield", "Clinic:TimeZone")]
    [InlineData("Clinic:Hours", "weekdays", "Clinic:Hours")]
    [InlineData("Clinic:Nmae", "A", "Clinic:Nmae is not a setting")]
    [InlineData("Sms:MinReplySeconds", "1,5", "Sms:MinReplySeconds must be a number")]
    [InlineData("Sms:SegmentsPerSecond", "0", "Sms:SegmentsPerSecond must be above 0")]
    [InlineData("Alerts:HighMinutes", "1e-9", "Alerts:HighMinutes must be at least")]
    [InlineData("Sms:LinkOnly", "yes", "Sms:LinkOnly must be true or false")]
    [InlineData("PublicUrl", "clinic.example", "PublicUrl must be a full address")]
    [InlineData("PublicUrl", "https://clinic.example/phqbot", "PublicUrl must have no path")]
    [InlineData("Oidc:Authority", "http://login.example", "Oidc:Authority must be")]
    [InlineData("WebChat:AllowedOrigins", "*", "WebChat:AllowedOrigins")]
    public void A_wrong_or_half_filled_setting_is_named(string key, string value, string named) =>
        Assert.Contains(
            named,
            Assert
                .Throws<UserException>(() =>
                    SettingsReader.Read(new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build())
                )
                .Message
        );

    [Fact]
    public async Task A_later_list_replaces_an_earlier_one_and_a_misspelled_section_in_the_file_is_named()
    {
        await using var clinic = new TestClinic(postgres: false);
        var (file, folder) = (Path.Combine(clinic.Folder, "appsettings.json"), $"--DataDirectory={clinic.Folder}");
        await File.WriteAllTextAsync(file, """{ "Proxy": { "Trusted": ["192.0.2.1", "192.0.2.2"] } }""");
        Assert.Equal(["192.0.2.1", "192.0.2.2"], SettingsReader.Read(SettingsSources.Read(folder)).Proxy.Trusted);
        Assert.Equal(
            ["127.0.0.1"],
            SettingsReader.Read(SettingsSources.Read(folder, "--Proxy:Trusted=127.0.0.1")).Proxy.Trusted
        );
        Assert.StartsWith(
            "--Alert:Email is not a setting",
            Assert.Throws<UserException>(() => SettingsSources.Read(folder, "--Alert:Email=a@example.org")).Message
        );

        await File.WriteAllTextAsync(file, """{ "ConnectionStrings": { "Postgress": "Host=db" } }""");
        Assert.Contains(
            "ConnectionStrings:Postgress is not a setting",
            Assert.Throws<UserException>(() => SettingsSources.Read(folder)).Message
        );
    }

    [Fact]
    public void The_sample_is_valid_and_with_the_docs_names_every_setting()
    {
        var sample = new ConfigurationBuilder()
            .AddJsonFile(Path.Combine(Machine.Repository, "appsettings.sample.json"))
            .Build();
        var manual = File.ReadAllText(Path.Combine(Machine.Repository, "docs/settings.md"));

        Assert.Equal("Riverside Clinic", SettingsReader.Read(sample).Clinic.Name);
        Assert.All(
            SettingsReader.Sections.SelectMany(section =>
                section
                    .PropertyType.GetProperties()
                    .Where(key => key.CanWrite)
                    .Select(key => $"`{section.Name}:{key.Name}`")
            ),
            key => Assert.Contains(key, manual)
        );
    }

    [Fact]
    public async Task The_sample_starts_the_real_service()
    {
        await using var clinic = new TestClinic(postgres: false);
        File.Copy(
            Path.Combine(Machine.Repository, "appsettings.sample.json"),
            Path.Combine(clinic.Folder, "appsettings.json")
        );

        await using var app = await Service.BuildAsync(
            SettingsSources.Read($"--DataDirectory={clinic.Folder}", $"--urls={clinic.Url}")
        );
        await WebServer.StartAsync(app);

        Assert.Equal("ok", await clinic.Http.GetStringAsync("/healthz"));
        Assert.Contains("Riverside Clinic", await clinic.Http.GetStringAsync("/"));
        await app.StopAsync();
    }

    [Theory]
    [InlineData("MicrosoftAppType=UserAssignedMSI", "")]
    [InlineData("MicrosoftAppType=UserAssignedMSI MicrosoftAppId=a MicrosoftAppTenantId=b MicrosoftAppPassword=c", "")]
    [InlineData("WebChat:AllowedOrigins=https://clínica.example", "")]
    [InlineData("Logging:LogLevel:Default=loud", "'loud'")]
    [InlineData("Kestrel:Endpoints:A:Url=http://127.0.0.1:99999", "Kestrel")]
    [InlineData("ConnectionStrings:Postgres=Database=phqbot", "ConnectionStrings:Postgres must look like")]
    [InlineData("DataDirectory=a\0b", "DataDirectory")]
    public async Task Odd_settings_either_work_or_are_explained(string given, string explanation)
    {
        await using var clinic = new TestClinic(postgres: false);
        string[] arguments =
        [
            $"--DataDirectory={clinic.Folder}",
            $"--urls={clinic.Url}",
            .. given.Split(' ').Select(pair => $"--{pair}"),
        ];

        var fault = await Record.ExceptionAsync(async () =>
        {
            await using var app = await Service.BuildAsync(SettingsSources.Read(arguments));
            await WebServer.StartAsync(app);
            Assert.Contains("988", await clinic.Http.GetStringAsync("/"));
            await app.StopAsync();
        });

        if (explanation is "")
        {
            Assert.Null(fault);
        }
        else
        {
            Assert.Contains(explanation, Assert.IsType<UserException>(fault).Message);
        }
    }

    [Fact]
    public async Task A_broken_file_stops_the_start_with_its_name_and_no_stack_trace()
    {
        await using var clinic = new TestClinic(postgres: false);
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(Path.Combine(clinic.Folder, "dialogs")).FullName, "own.yaml"),
            "name: Own\nitems: 3\nstm: a"
        );

        var (exit, _, error) = await Machine.PhqBotAsync(clinic.Settings, "");

        Assert.Equal(1, exit);
        Assert.StartsWith("dialogs/own.yaml, line 3", Assert.Single(error.Trim().Split('\n')));
    }

    [Fact]
    public async Task The_terminal_chat_scores_and_stores_nothing()
    {
        await using var clinic = new TestClinic(postgres: false);

        var (_, output, _) = await Machine.PhqBotAsync(
            clinic.Settings,
            "hola\nsí\n2\na diario\n",
            "chat",
            "--instrument",
            "gad-2"
        );

        Assert.Contains("5 de 6", output);
        Assert.Empty(Directory.GetFileSystemEntries(clinic.Folder));
    }

    [Fact]
    public async Task The_manuals_steps_add_an_instrument_and_a_language()
    {
        await using var clinic = new TestClinic();
        void Write(string path, string text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(clinic.Folder, path))!);
            File.WriteAllText(Path.Combine(clinic.Folder, path), text);
        }

        foreach (var file in Directory.GetFiles(Path.Combine(Machine.Repository, "locales/en/texts")))
        {
            Write($"locales/fr/texts/{Path.GetFileName(file)}", await File.ReadAllTextAsync(file));
        }

        var manual = await File.ReadAllTextAsync(Path.Combine(Machine.Repository, "docs/customising.md"));
        Regex
            .Matches(manual, "```yaml\n# (\\S+)\n(.*?)```", RegexOptions.Singleline)
            .ToList()
            .ForEach(block => Write(block.Groups[1].Value, block.Groups[2].Value));
        await clinic.RunAsync();
        var phone = clinic.NewPhone();

        Assert.Contains("répondez FRANÇAIS", await phone.SayAsync("hi"));
        Assert.Contains("Bonjour", await phone.SayAsync("francais"));
        Assert.Contains("1/4", await phone.SayAsync("phq4"));
        Assert.Contains("7 sur 12", await phone.SayEachAsync("parfois 3 2 1"));
        Assert.Contains("988", await phone.SayAsync("je veux mourir"));
        Assert.Equal(
            "phq-4 fr moderate",
            Assert.Single(
                (await clinic.AllAsync("screenings")).Select(screening =>
                    $"{screening["instrument"]} {screening["language"]} {screening["severity"]}"
                )
            )
        );
    }
}
