using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using PhqBot.Common.Settings;
using PhqBot.Core.Content;

namespace PhqBot.Entry.Cli.Setup;

/// <summary>The Teams app package: a manifest, its translations and two icons.</summary>
internal sealed class TeamsApp(AppSettings settings, Catalog catalog)
{
    private const string ManifestVersion = "1.17";
    private const string Schemas = $"https://developer.microsoft.com/json-schemas/teams/v{ManifestVersion}";
    private const string ColorIcon = "color.png";
    private const string OutlineIcon = "outline.png";
    private const int LongestDeveloperName = 32;

    /// <exception cref="RefusalException">A setting or an address is missing or wrong.</exception>
    public byte[] Package(string? privacyUrl, string? termsUrl, DateTimeOffset now)
    {
        RefusalException.ThrowIfAny(
            (
                "MicrosoftAppId",
                Guid.TryParseExact(settings.MicrosoftApp.Id, "D", out _),
                "Set MicrosoftAppId to the bot's application id, which is a GUID."
            ),
            ("Clinic:Name", settings.Clinic.Name is not null, "Set Clinic:Name: Teams shows it as the app's maker."),
            ("PublicUrl", IsHttps(settings.PublicUrl), "Set PublicUrl to an address that starts with https://."),
            ("privacy-url", privacyUrl is null || IsHttps(privacyUrl), "--privacy-url must start with https://."),
            ("terms-url", termsUrl is null || IsHttps(termsUrl), "--terms-url must start with https://.")
        );

        var others = catalog.Locales.Where(locale => locale.Language != Catalog.DefaultLanguage).ToList();
        using var package = new MemoryStream();
        using (var zip = new ZipArchive(package, ZipArchiveMode.Create))
        {
            Add(
                zip,
                "manifest.json",
                Manifest(privacyUrl ?? settings.PublicUrl!, termsUrl ?? settings.PublicUrl!, others, now.UtcDateTime)
            );
            others.ForEach(locale =>
                Add(
                    zip,
                    FileOf(locale),
                    new Dictionary<string, string>(Words(locale))
                    {
                        ["$schema"] = $"{Schemas}/MicrosoftTeams.Localization.schema.json",
                    }
                )
            );
            foreach (var name in (string[])[ColorIcon, OutlineIcon])
            {
                using var icon = typeof(TeamsApp).Assembly.GetManifestResourceStream($"teams-app.{name}")!;
                using var entry = zip.CreateEntry(name).Open();
                icon.CopyTo(entry);
            }
        }

        return package.ToArray();
    }

    private Dictionary<string, object> Manifest(
        string privacyUrl,
        string termsOfUseUrl,
        List<Locale> others,
        DateTime now
    )
    {
        var words = Words(catalog.Locale(Catalog.DefaultLanguage));
        var id = settings.MicrosoftApp.Id!;
        return new()
        {
            ["$schema"] = $"{Schemas}/MicrosoftTeams.schema.json",
            ["manifestVersion"] = ManifestVersion,

            // Teams takes an update only if its version is higher.
            ["version"] = $"{now.Year}.{now.DayOfYear}.{(int)now.TimeOfDay.TotalMinutes}",
            ["id"] = id,
            ["developer"] = new
            {
                name = Shortened(settings.Clinic.DisplayName),
                websiteUrl = settings.PublicUrl,
                privacyUrl,
                termsOfUseUrl,
            },
            ["name"] = new { @short = words["name.short"], full = words["name.full"] },
            ["description"] = new { @short = words["description.short"], full = words["description.full"] },
            ["localizationInfo"] = new
            {
                defaultLanguageTag = Catalog.DefaultLanguage,
                additionalLanguages = others.Select(locale => new
                {
                    languageTag = locale.Language,
                    file = FileOf(locale),
                }),
            },
            ["icons"] = new { color = ColorIcon, outline = OutlineIcon },
            ["accentColor"] = "#17635E",
            ["bots"] = new[]
            {
                new
                {
                    botId = id,
                    scopes = (string[])["personal"],
                    supportsFiles = false,
                    isNotificationOnly = false,
                },
            },
            ["validDomains"] = new[] { new Uri(settings.PublicUrl!).Host },
        };
    }

    /// <summary>By the manifest's keys, within the lengths that Teams allows.</summary>
    private Dictionary<string, string> Words(Locale locale)
    {
        var crisis = locale.Text($"crisis.{settings.Crisis.Region.ToLowerInvariant()}.resources");
        return new()
        {
            ["name.short"] = Text("name", 30),
            ["name.full"] = Text("full-name", 100),
            ["description.short"] = Text("summary", 80),
            ["description.full"] = Text("description", 4000),
        };

        string Text(string key, int longest) =>
            locale.Text($"teams-app.{key}", ("clinic", settings.Clinic.DisplayName), ("crisis", crisis)) is var text
            && text.Length <= longest
                ? text
                : throw new UserException(
                    $"locales/{locale.Language}/texts/: 'teams-app.{key}' comes to {text.Length} characters, and Teams allows {longest}."
                );
    }

    private static string Shortened(string name)
    {
        var kept = new StringInfo(name);
        while (name.Length > LongestDeveloperName)
        {
            kept = new(kept.SubstringByTextElements(0, kept.LengthInTextElements - 1));
            name = kept.String.TrimEnd() + "…";
        }

        return name;
    }

    private static void Add(ZipArchive zip, string name, object json)
    {
        using var entry = zip.CreateEntry(name).Open();
        JsonSerializer.Serialize(entry, json, WireFormat.Json);
    }

    private static string FileOf(Locale locale) => $"{locale.Language}.json";

    private static bool IsHttps(string? address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var url) && url.Scheme == Uri.UriSchemeHttps;
}
