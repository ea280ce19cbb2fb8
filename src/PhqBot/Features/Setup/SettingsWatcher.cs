using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Features.Conversations;

namespace PhqBot.Features.Setup;

/// <summary>Keeps this server's settings in step with what is saved, whichever server saved it.</summary>
internal sealed class SettingsWatcher(
    Database database,
    SettingsStore store,
    IConfigurationRoot configuration,
    AppSettings settings,
    Screener screener,
    ZoneMender zones,
    ILogger<SettingsWatcher> log
) : Worker(database, log)
{
    private readonly Lock _adopting = new();
    private long _adopted;

    public override string Name => "settings watch";

    protected override TimeSpan Poll => TimeSpan.FromSeconds(2);

    public override async Task<bool> RunRoundAsync()
    {
        await RefreshAsync();
        return await zones.MendSomeAsync();
    }

    public async Task RefreshAsync()
    {
        var revision = await store.RevisionAsync();
        if (revision <= Volatile.Read(ref _adopted))
        {
            return;
        }

        var next = SettingsMerger.Merge(configuration, await store.ReadAsync());
        lock (_adopting)
        {
            if (revision > _adopted)
            {
                screener.Follow(next);
                settings.Adopt(next);
                _adopted = revision;
            }
        }
    }
}
