using System.ComponentModel;
using System.Reflection;

namespace PhqBot.Common.Settings;

/// <summary>Fills <see cref="AppSettings"/>. Unlike the stock binder it names every key at fault, and never repeats a value, which may be a secret.</summary>
internal static class SettingsReader
{
    public static IEnumerable<PropertyInfo> Sections =>
        typeof(AppSettings)
            .GetProperties()
            .Where(section => section.PropertyType.Name.EndsWith("Settings", StringComparison.Ordinal));

    /// <param name="saved">By key, what was saved in the browser. It counts only where the configuration has no value.</param>
    /// <exception cref="UserException">A line for each setting that is misspelled, malformed or half filled in.</exception>
    public static AppSettings Read(
        IConfigurationRoot configuration,
        IEnumerable<KeyValuePair<string, string?>>? saved = null
    )
    {
        var unlocked = new ConfigurationBuilder()
            .AddInMemoryCollection(saved?.Where(entry => !configuration.Gives(entry.Key)))
            .Build();
        var settings = new AppSettings
        {
            PublicUrl = Value("PublicUrl")?.TrimEnd('/'),
            Postgres = Value("ConnectionStrings:Postgres"),
            MicrosoftApp = new(
                Value("MicrosoftAppId"),
                Value("MicrosoftAppPassword"),
                Value("MicrosoftAppType"),
                Value("MicrosoftAppTenantId")
            ),
        };
        List<string> faults = [.. FillFrom(configuration), .. FillFrom(unlocked)];
        faults.AddRange(SettingsRules.Faults(settings));
        return faults.Count == 0 ? settings : throw new UserException(string.Join(Environment.NewLine, faults));

        string? Value(string key) => Blank(configuration[key]) ?? Blank(unlocked[key]);

        IEnumerable<string> FillFrom(IConfigurationRoot source) =>
            Sections.SelectMany(section => Fill(section.GetValue(settings)!, source.GetSection(section.Name), source));
    }

    /// <summary>Whether a file, the environment or an argument sets this key. An empty value is the same as none.</summary>
    public static bool Gives(this IConfigurationRoot configuration, string key) =>
        configuration.GetSection(key).AsEnumerable().Any(entry => Blank(entry.Value) is not null);

    /// <summary>The value in force for a key such as <c>Mail:Port</c>.</summary>
    public static object? ValueOf(this AppSettings settings, string key) =>
        key.Split(':')
            .Aggregate((object?)settings, (owner, name) => owner!.GetType().GetProperty(name)!.GetValue(owner));

    private static IEnumerable<string> Fill(object target, IConfigurationSection section, IConfigurationRoot all)
    {
        var properties = target.GetType().GetProperties().Where(property => property.CanWrite).ToList();
        foreach (var entry in section.GetChildren())
        {
            var property = properties.Find(known => known.Name.Equals(entry.Key, StringComparison.OrdinalIgnoreCase));
            if (property is null)
            {
                yield return $"{entry.Path} is not a setting. {section.Key} has: {string.Join(", ", properties.Select(known => known.Name))}.";
            }
            else if (!TrySet(target, property, entry, all))
            {
                var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
                var expected =
                    type == typeof(bool) ? "true or false"
                    : type == typeof(TimeOnly) ? "a time such as 18:00"
                    : type == typeof(string) ? "one value"
                    : type == typeof(int) ? "a whole number"
                    : "a number";
                yield return $"{entry.Path} must be {expected}.";
            }
        }
    }

    private static bool TrySet(
        object target,
        PropertyInfo property,
        IConfigurationSection entry,
        IConfigurationRoot all
    )
    {
        if (property.PropertyType == typeof(string[]))
        {
            property.SetValue(target, ListAt(entry.Path, all));
        }
        else if (Blank(entry.Value) is { } value)
        {
            try
            {
                property.SetValue(
                    target,
                    TypeDescriptor.GetConverter(property.PropertyType).ConvertFromInvariantString(value)
                );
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

    /// <summary>A JSON array, or values with commas between. It comes whole from the last source that has it: merged, an old recipient would stay.</summary>
    private static string[] ListAt(string path, IConfigurationRoot all)
    {
        var source = all.Providers.Last(provider =>
            provider.TryGet(path, out _) || provider.GetChildKeys([], path).Any()
        );
        var values = source
            .GetChildKeys([], path)
            .Distinct()
            .Select(index => $"{path}:{index}")
            .Append(path)
            .Select(key => source.TryGet(key, out var value) ? value : null);
        return [.. values.SelectMany(value => value?.Split(',') ?? []).Select(Blank).OfType<string>()];
    }

    private static string? Blank(string? value) => string.IsNullOrWhiteSpace(value) ? null : value.Trim();
}
