using System.Buffers.Binary;
using System.IO.Compression;
using System.Text.Json.Nodes;
using PhqBot.Common;
using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Entry.Cli.Setup;

namespace PhqBot.Tests.Setup;

public class TeamsAppTests
{
    private const string AppId = "0f8fad5b-d9cb-469f-a165-70867728950e";

    private readonly AppSettings _settings = new()
    {
        PublicUrl = "https://screen.example.org",
        MicrosoftApp = new(AppId, "app-secret", "SingleTenant", "tenant"),
        Clinic = { Name = "Clínica \"San José\" Family Health and Wellbeing Center" },
    };

    [Fact]
    public void The_package_holds_a_personal_bot_in_each_language_with_icons_of_the_right_sizes()
    {
        var files = Unzip(
            new TeamsApp(_settings, Catalog.BuiltIn).Package("https://example.org/privacy", null, TestClinic.Start)
        );

        Assert.Equal(["color.png", "es.json", "manifest.json", "outline.png"], files.Keys.Order());
        var manifest = JsonNode.Parse(files["manifest.json"])!;
        Assert.Equal(
            $"{AppId} {AppId} [\"personal\"] 2027.12.900",
            $"{manifest["id"]} {manifest["bots"]![0]!["botId"]} {manifest["bots"]![0]!["scopes"]!.ToJsonString()} {manifest["version"]}"
        );
        Assert.Equal(
            [
                "Clínica \"San José\" Family Healt…",
                "https://screen.example.org",
                "https://example.org/privacy",
                "https://screen.example.org",
            ],
            manifest["developer"]!.AsObject().Select(field => (string?)field.Value)
        );
        Assert.Contains("988", (string?)manifest["description"]!["full"]);
        Assert.Equal(
            "Revisión de bienestar",
            (string?)
                JsonNode.Parse(files[(string)manifest["localizationInfo"]!["additionalLanguages"]![0]!["file"]!])![
                    "name.short"
                ]
        );
        Assert.Equal((192, 192), SizeOf(files[(string)manifest["icons"]!["color"]!]));
        Assert.Equal((32, 32), SizeOf(files[(string)manifest["icons"]!["outline"]!]));
        Assert.DoesNotContain("app-secret", manifest.ToJsonString());
    }

    [Fact]
    public void Whatever_Teams_would_refuse_is_named()
    {
        var missing = Assert.Throws<RefusalException>(() =>
            new TeamsApp(new(), Catalog.BuiltIn).Package("example.org", null, TestClinic.Start)
        );
        Assert.All(["MicrosoftAppId", "Clinic:Name", "PublicUrl", "--privacy-url"], name =>
            Assert.Contains(name, missing.Message)
        );

        var wordy = Catalog.Load([new("locales/es/texts/own.yaml", $"teams-app:\n  name: {new string('a', 31)}")]);
        var tooLong = Assert.Throws<UserException>(() =>
            new TeamsApp(_settings, wordy).Package(null, null, TestClinic.Start)
        );
        Assert.Equal(
            "locales/es/texts/: 'teams-app.name' comes to 31 characters, and Teams allows 30.",
            tooLong.Message
        );
    }

    private static (int Width, int Height) SizeOf(byte[] png)
    {
        Assert.Equal("PNG"u8, png.AsSpan(1, 3));
        return (
            BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)),
            BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(20))
        );
    }

    private static Dictionary<string, byte[]> Unzip(byte[] package)
    {
        using var zip = new ZipArchive(new MemoryStream(package));
        return zip.Entries.ToDictionary(
            entry => entry.FullName,
            entry =>
            {
                using var reader = new BinaryReader(entry.Open());
                return reader.ReadBytes((int)entry.Length);
            }
        );
    }
}
