using System.Numerics;

namespace PhqBot.Common.Settings;

/// <summary>
/// Puts what was saved in the browser under what files and the environment give. If the two no longer fit, as few saved
/// sections as possible are set aside: a service that did not start could not be put right in the browser.
/// </summary>
internal static class SettingsMerger
{
    /// <param name="saved">By key. Null stands for a secret that can no longer be decrypted.</param>
    /// <exception cref="UserException">The fault lies in the configuration itself.</exception>
    public static AppSettings Merge(IConfigurationRoot configuration, IReadOnlyDictionary<string, string?> saved)
    {
        string[] lost =
        [
            .. saved
                .Where(entry => entry.Value is null && !configuration.Gives(entry.Key))
                .Select(entry => $"{entry.Key} can no longer be decrypted. Enter it again."),
        ];
        string? firstFault = null;
        foreach (var omitted in FewestFirst([.. saved.Keys.Select(SectionOf).Distinct()]))
        {
            try
            {
                var settings = SettingsReader.Read(
                    configuration,
                    saved.Where(entry => !omitted.Contains(SectionOf(entry.Key)))
                );
                settings.SetAside = new(omitted, [.. lost, .. firstFault?.Split(Environment.NewLine) ?? []]);
                return settings;
            }
            catch (UserException fault)
            {
                firstFault ??= fault.Message;
            }
        }

        throw new UserException(firstFault!);
    }

    public static string SectionOf(string key) => key.Split(':')[0];

    /// <summary>Every choice among the sections, beginning with none of them.</summary>
    private static IEnumerable<string[]> FewestFirst(string[] sections) =>
        Enumerable
            .Range(0, 1 << sections.Length)
            .OrderBy(chosen => BitOperations.PopCount((uint)chosen))
            .Select(chosen => sections.Where((_, place) => (chosen & (1 << place)) != 0).ToArray());
}
