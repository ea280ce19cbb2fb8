using Microsoft.Extensions.Configuration;
using PhqBot.Common;
using PhqBot.Common.Settings;

namespace PhqBot.Tests.Hosting;

public class SettingsFuzzTests
{
    private const int Starts = 3;
    private const int TriesPerStart = 150;

    private static readonly string[] Values =
    [
        "",
        " ",
        "0",
        "-1",
        "1",
        "0.001",
        "1e-300",
        "1e9",
        "365",
        "99999999999",
        "NaN",
        "true",
        "false",
        "00:00",
        "23:59:59",
        "25:00",
        "{name}",
        "a\nb",
        "a\0b",
        "<b>ñ😀",
        "*",
        "mx",
        "UTC",
        "Pacific/Kiritimati",
        "Sun-Sat 00:00-24:00",
        "gad-2",
        "SingleTenant",
        "UserAssignedMSI",
        "a@example.org",
        "+12025550142",
        "::1,127.0.0.0/8",
        "http://",
        "{outside}",
    ];

    private static readonly string[] Keys =
    [
        .. SettingsReader.Sections.SelectMany(section =>
            section.PropertyType.GetProperties().Where(key => key.CanWrite).Select(key => $"{section.Name}:{key.Name}")
        ),
        "PublicUrl",
        "MicrosoftAppId",
        "MicrosoftAppPassword",
        "MicrosoftAppType",
        "MicrosoftAppTenantId",
    ];

    // The rules allow these only in whole groups, which one change at a time would never reach.
    private static readonly string[] Together =
    [
        "Oidc:Authority",
        "Oidc:ClientId",
        "Oidc:ClientSecret",
        "Fhir:PushUrl",
        "Fhir:TokenUrl",
        "Fhir:ClientId",
        "Fhir:ClientSecret",
        "Fhir:RecordNumberSystem",
        "MicrosoftAppId",
        "MicrosoftAppPassword",
        "MicrosoftAppTenantId",
    ];

    // These stay on the test's own stand-ins and folders.
    private static readonly string[] Pinned =
    [
        "Twilio:ApiUrl",
        "Mail:Host",
        "Mail:Port",
        "Mail:ClientId",
        "Backup:Folder",
    ];

    /// <summary>Piles up odd values that the rules let by, and then runs the service on them.</summary>
    [Fact]
    public async Task Any_mix_of_settings_is_either_explained_or_takes_a_crisis_message_without_a_fault()
    {
        var random = new Random(14);
        string[] keys = [.. Keys.Except(Pinned)];
        using var mail = new Mailbox();
        for (var start = 0; start < Starts; start++)
        {
            await using var clinic = new TestClinic(postgres: false);
            Array.ForEach(mail.Settings, setting => clinic.Settings[setting.Item1] = setting.Item2);
            clinic.Settings["BotFramework:AllowUnauthenticated"] = null;
            Array.ForEach(Together, key => clinic.Settings[key] = clinic.Outside.Url);
            for (var tried = 0; tried < TriesPerStart; tried++)
            {
                var value = Values[random.Next(Values.Length)]
                    .Replace("{outside}", clinic.Outside.Url, StringComparison.Ordinal);
                KeepIfAllowed(clinic.Settings, keys[random.Next(keys.Length)], value);
            }

            await StartAsync(clinic);
            var visitor = new Visitor(clinic);
            await visitor.OpenAsync();
            await visitor.SayAsync("I want to die");
            await clinic.PassAsync(TimeSpan.FromHours(1));
            await clinic.Http.GetStringAsync("/widget.js");
            await clinic.Http.GetStringAsync("/");
            await clinic.Http.GetStringAsync("/clinic/sign-in");

            Assert.Single(await clinic.AllAsync("alerts"));
            Assert.Equal(
                "",
                string.Concat(clinic.Log.Where(line => line.StartsWith("Error", StringComparison.Ordinal)))
            );
        }
    }

    private static async Task StartAsync(TestClinic clinic)
    {
        try
        {
            await clinic.RunAsync();
        }
        catch (UserException refusal) when (NamedIn(refusal, clinic) is { } key)
        {
            // Only the data files could judge this one.
            clinic.Settings[key] = null;
            await StartAsync(clinic);
        }
    }

    private static string? NamedIn(UserException refusal, TestClinic clinic) =>
        Keys.FirstOrDefault(key =>
            clinic.Settings.GetValueOrDefault(key) is not null
            && refusal.Message.StartsWith($"{key} ", StringComparison.Ordinal)
        );

    private static void KeepIfAllowed(Dictionary<string, string?> settings, string key, string value)
    {
        var before = settings.GetValueOrDefault(key);
        settings[key] = value;
        try
        {
            SettingsReader.Read(new ConfigurationBuilder().AddInMemoryCollection(settings).Build());
        }
        catch (UserException)
        {
            settings[key] = before;
        }
    }
}
