using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Features.Conversations;

namespace PhqBot.Features.Setup;

/// <summary>Saves settings from the browser, under the same rules as those that stop a start.</summary>
internal sealed class SettingsEditor(
    SettingsStore store,
    SettingsWatcher watcher,
    IConfigurationRoot configuration,
    Screener screener,
    TimeProvider clock
)
{
    private static readonly string[] MailSecrets = ["Mail:Password", "Mail:ClientSecret"];
    private static readonly string[] MailRoute = ["Mail:Host", "Mail:Port", "Mail:AllowUnencrypted"];

    /// <summary>Set in a file or the environment, which win.</summary>
    public bool IsLocked(string key) => configuration.Gives(key);

    /// <param name="typed">By key. Null removes a value, a key that is left out keeps its own, and a locked one is passed over.</param>
    /// <exception cref="UserException">A line for each fault. Nothing was saved.</exception>
    public async Task SaveAsync(IReadOnlyDictionary<string, string?> typed, string actor)
    {
        var revision = await store.RevisionAsync();
        var saved = await store.ReadAsync();
        var unlocked = typed.Where(entry => !IsLocked(entry.Key)).ToDictionary();
        var kept = saved.Where(entry => !unlocked.ContainsKey(entry.Key));
        var wanted = kept.Concat(unlocked.Where(entry => entry.Value is not null)).ToDictionary();

        var before = SettingsMerger.Merge(configuration, saved);
        var after = SettingsMerger.Merge(configuration, wanted);

        // A fault that another step already had must not hold up this one.
        var excused = before.SetAside.Sections.Except(typed.Keys.Select(SettingsMerger.SectionOf));
        if (after.SetAside.Sections.Except(excused).Any())
        {
            throw new UserException(string.Join(Environment.NewLine, after.SetAside.Faults));
        }

        foreach (var secret in MailSecrets.Except(unlocked.Keys))
        {
            RefuseToRedirect(secret, before, after);
        }

        // A copy tries the crisis region, so that patients meet it only once it is saved.
        new Screener(screener.Catalog, screener.Reader, screener.Policy).Follow(after);

        var changes = unlocked.Where(entry => IsChange(saved, entry.Key, entry.Value)).ToDictionary();
        if (changes.Count > 0)
        {
            await store.WriteAsync(changes, revision, actor, clock.GetUtcNow());
            await watcher.RefreshAsync();
        }
    }

    private static bool IsChange(Dictionary<string, string?> saved, string key, string? value) =>
        value is null ? saved.ContainsKey(key) : value != saved.GetValueOrDefault(key);

    /// <summary>Otherwise anyone with this page could get the mailbox's sign-in, by having it sent to a server of their own.</summary>
    private void RefuseToRedirect(string secret, AppSettings before, AppSettings after)
    {
        if (after.ValueOf(secret) is not null && MailRoute.Any(key => !Equals(before.ValueOf(key), after.ValueOf(key))))
        {
            throw new UserException(
                IsLocked(secret)
                    ? $"{secret} is set in a file or the environment, so change the mail server there too."
                    : $"Enter {secret} again, since the way to the mail server has changed."
            );
        }
    }
}
