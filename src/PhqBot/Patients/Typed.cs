using System.Globalization;
using NodaTime;
using PhqBot.Core.Content;
using PhqBot.Storage;
using PhqBot.Tables;

namespace PhqBot.Patients;

/// <summary>Names, languages and time zones as people type them.</summary>
internal static class Typed
{
    private static readonly Dictionary<string, string> ZonesByFoldedId = DateTimeZoneProviders.Tzdb.Ids.ToDictionary(Spelling.Plain);

    // "EST" is a real zone with no summer time, which nobody who types it means.
    private static readonly (string Id, string[] Names)[] UsZones =
    [
        ("America/New_York", ["eastern", "et", "est", "edt"]),
        ("America/Chicago", ["central", "ct", "cst", "cdt"]),
        ("America/Denver", ["mountain", "mt", "mst", "mdt"]),
        ("America/Phoenix", ["arizona"]),
        ("America/Los_Angeles", ["pacific", "pt", "pst", "pdt"]),
        ("America/Anchorage", ["alaska", "akst", "akdt"]),
        ("Pacific/Honolulu", ["hawaii", "hst"]),
    ];

    /// <summary>One line with single spaces; null if that leaves nothing.</summary>
    public static string? Tidy(string? text) =>
        string.Join(' ', Storable.Text(text ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) is { Length: > 0 } tidy ? tidy.Normalize() : null;

    /// <summary>The code for "es", "es-MX", "Español" or "spanish".</summary>
    public static string? Language(Catalog catalog, string typed) =>
        (catalog.FindLocale(typed) ?? catalog.Locales.FirstOrDefault(locale => NamesOf(locale).Select(Spelling.Plain).Contains(Spelling.Plain(typed))))?.Language;

    public static string? Zone(string typed)
    {
        var folded = Spelling.Plain(typed);
        var word = folded.Replace(" time", "", StringComparison.Ordinal);
        return UsZones.FirstOrDefault(zone => zone.Names.Contains(word)).Id
            ?? ZonesByFoldedId.GetValueOrDefault(folded.Replace(' ', '_'))
            ?? NodaTime.TimeZones.TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.GetValueOrDefault(typed);
    }

    private static IEnumerable<string> NamesOf(Locale locale) =>
    [
        locale.Text("language.name"),
        .. locale.Language switch { "en" => ["inglés"], "es" => ["spanish", "castellano"], _ => (string[])[] },
        .. CultureInfo.GetCultures(CultureTypes.NeutralCultures).Where(culture => culture.Name == locale.Language).SelectMany(culture => new[] { culture.EnglishName, culture.ThreeLetterISOLanguageName }),
    ];
}
