using System.ComponentModel;
using System.Reflection;

namespace PhqBot.Settings;

/// <summary>Fills <see cref="AppSettings"/>. Unlike the stock binder it names every key at fault, and never repeats a value, which may be a secret.</summary>
internal static class SettingsReader
{
    /// <exception cref="UserException">A line for each setting that is misspelled, malformed or half filled in.</exception>
    public static AppSettings Read(IConfiguration configuration)
    {
        var settings = new AppSettings
        {
            PublicUrl = Value("PublicUrl")?.TrimEnd('/'),
            Postgres = Value("ConnectionStrings:Postgres"),
            MicrosoftApp = new(Value("MicrosoftAppId"), Value("MicrosoftAppPassword"), Value("MicrosoftAppType"), Value("MicrosoftAppTenantId")),
        };
        var sections = typeof(AppSettings).GetProperties().Where(section => !section.CanWrite && section.PropertyType.IsClass);
        List<string> faults = [.. sections.SelectMany(section => Fill(section.GetValue(settings)!, configuration.GetSection(section.Name)))];
        faults.AddRange(SettingsRules.Faults(settings));
        return faults.Count == 0 ? settings : throw new UserException(string.Join(Environment.NewLine, faults));

        string? Value(string key) => Blank(configuration[key]);
    }

    private static IEnumerable<string> Fill(object target, IConfigurationSection section)
    {
        var properties = target.GetType().GetProperties().Where(property => property.CanWrite).ToList();
        foreach (var entry in section.GetChildren())
        {
            var property = properties.Find(known => known.Name.Equals(entry.Key, StringComparison.OrdinalIgnoreCase));
            if (property is null)
            {
                yield return $"{entry.Path} is not a setting. {section.Key} has: {string.Join(", ", properties.Select(known => known.Name))}.";
            }
            else if (!TrySet(target, property, entry))
            {
                var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
                var expected = type == typeof(bool) ? "true or false" : type == typeof(TimeOnly) ? "a time such as 18:00" : type == typeof(string) ? "one value" : "a number";
                yield return $"{entry.Path} must be {expected}.";
            }
        }
    }

    private static bool TrySet(object target, PropertyInfo property, IConfigurationSection entry)
    {
        if (property.PropertyType == typeof(string[]))
        {
            // A list is a JSON array, or in the environment its values with commas between.
            var values = entry.GetChildren().Select(child => child.Value).Concat(entry.Value?.Split(',') ?? []);
            property.SetValue(target, values.Select(Blank).OfType<string>().ToArray());
        }
        else if (Blank(entry.Value) is { } value)
        {
            try
            {
                property.SetValue(target, TypeDescriptor.GetConverter(property.PropertyType).ConvertFromInvariantString(value));
            }
            catch (Exception fault) when (fault is ArgumentException or FormatException)
            {
                return false;
            }
        }
        else
        {
            return !entry.GetChildren().Any();
        }

        return true;
    }

    private static string? Blank(string? value) => string.IsNullOrWhiteSpace(value) ? null : value.Trim();
}
