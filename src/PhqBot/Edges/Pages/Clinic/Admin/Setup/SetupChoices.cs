using NodaTime.TimeZones;
using PhqBot.Common.Settings;
using PhqBot.Core.Content;

namespace PhqBot.Edges.Pages.Clinic.Admin.Setup;

/// <summary>The options of the checklist's lists.</summary>
internal static class SetupChoices
{
    private static IList<TzdbZoneLocation> Places => TzdbDateTimeZoneSource.Default.ZoneLocations!;

    /// <summary>None is chosen at first, so that the machine's is not saved by mistake. Those of the clinic's country lead.</summary>
    public static IEnumerable<(string, string)> Zones(AppSettings settings) =>
        Places
            .OrderBy(place => !place.CountryCode.Equals(settings.Clinic.Country, StringComparison.OrdinalIgnoreCase))
            .ThenBy(place => place.ZoneId, StringComparer.Ordinal)
            .Select(place => (place.ZoneId, $"{place.ZoneId.Replace('_', ' ')} {Aside(place.Comment)}".TrimEnd()))
            .Prepend(("", "Choose one"));

    public static IEnumerable<(string, string)> Countries() =>
        Places
            .Select(place => (place.CountryCode, place.CountryName))
            .Distinct()
            .Where(country => Phones.IsCountry(country.CountryCode))
            .OrderBy(country => country.CountryName, StringComparer.InvariantCulture);

    /// <summary>The built-in regions, and any that the clinic has added to <c>crisis.yaml</c>.</summary>
    public static IEnumerable<(string, string)> Regions(Catalog catalog)
    {
        var english = catalog.Locale(null);
        var countries = Countries().ToDictionary(StringComparer.OrdinalIgnoreCase);
        countries["uk"] = "United Kingdom";
        foreach (var key in english.Keys)
        {
            if (key.Split('.') is ["crisis", var region, "call"])
            {
                yield return (region, $"{countries.GetValueOrDefault(region, region)}: {english.Text(key)}");
            }
        }
    }

    private static string Aside(string comment) => comment is "" ? "" : $"- {comment}";
}
