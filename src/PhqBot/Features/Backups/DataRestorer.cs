using PhqBot.Common.Settings;

namespace PhqBot.Features.Backups;

/// <summary>Puts other data in a clinic's place. Everything is checked first, and nothing that was there is destroyed.</summary>
/// <param name="replace">Whether the target may already hold clinic data.</param>
/// <param name="say">Told what was done, a sentence at a time.</param>
internal sealed class DataRestorer(ClinicData target, bool replace, Action<string> say)
{
    public const string SettingsCopy = "appsettings.restored.json";

    private readonly DataFolder _aside = new(target.PathOf($"replaced-{DateTime.UtcNow:yyyyMMdd-HHmmss-fff}"));

    public async Task RestoreAsync(string file, string? passphrase = null)
    {
        target.Folder.Create();
        using var snapshot = new Snapshot(target.Folder.Path);
        var madeAt = await BackupFile.UnpackAsync(file, snapshot, passphrase);
        await PutDatabaseAsync(snapshot);
        foreach (var name in DataFolder.ContentFolders)
        {
            MoveAside(name);
            if (Directory.Exists(snapshot.Data.PathOf(name)))
            {
                Directory.Move(snapshot.Data.PathOf(name), target.PathOf(name));
            }
        }

        say(
            $"Restored the backup of {madeAt:u} to {(target.Postgres is null ? "" : "PostgreSQL and ")}{target.Folder.Path}."
        );
        PutSettings(snapshot.Data.PathOf(DataFolder.SettingsFile));
        SayWhatIsAside();
    }

    public async Task MigrateToPostgresAsync()
    {
        if (target.Postgres is null)
        {
            throw new UserException($"Set {ClinicData.PostgresKey} to the new database first.");
        }

        var source = target with { Postgres = null };
        await DatabaseOccupancy.RefuseIfInUseAsync(source);
        using var snapshot = new Snapshot(target.Folder.Path);
        await snapshot.TakeAsync(source);
        await snapshot.BringUpToDateAsync();
        await PutDatabaseAsync(snapshot);
        say(
            $"Copied everything to PostgreSQL. {source.Folder.DatabaseFile} is no longer used, but still holds patients' data: delete it once the service runs well."
        );
        SayWhatIsAside();
    }

    private async Task PutDatabaseAsync(Snapshot snapshot)
    {
        await DatabaseOccupancy.RefuseIfInUseAsync(target);
        var holdsData = await DatabaseOccupancy.HoldsClinicDataAsync(target);
        if (holdsData && !replace)
        {
            throw new UserException(
                $"{(target.Postgres is null ? target.Folder.DatabaseFile : "The PostgreSQL database")} already holds clinic data. To put that aside and go ahead, add --replace. Nothing was changed."
            );
        }

        if (target.Postgres is null)
        {
            // Moved and not backed up, since it may be damaged. Its journal must not meet the new file.
            var name = Path.GetFileName(target.Folder.DatabaseFile);
            Array.ForEach([name, $"{name}-wal", $"{name}-shm", $"{name}-journal"], MoveAside);
            File.Move(snapshot.Data.Folder.DatabaseFile, target.Folder.DatabaseFile);
            return;
        }

        using var from = snapshot.Data.Open();
        using var to = target.Open();
        await to.MigrateAsync();
        if (holdsData)
        {
            _aside.Create();
            await BackupFile.WriteAsync(target, Path.Combine(_aside.Path, "backup.zip"));
        }

        await TableCopy.ReplaceAllAsync(from, to);
    }

    /// <summary>The backup's settings never displace this machine's, nor point it at a database other than the one just filled.</summary>
    private void PutSettings(string restored)
    {
        var own = target.PathOf(DataFolder.SettingsFile);
        if (
            !File.Exists(restored)
            || (File.Exists(own) && File.ReadAllBytes(own).SequenceEqual(File.ReadAllBytes(restored)))
        )
        {
            return;
        }

        if (!File.Exists(own) && LeadsToTarget(restored))
        {
            File.Move(restored, own);
            return;
        }

        MoveAside(SettingsCopy);
        File.Move(restored, target.PathOf(SettingsCopy));
        say(
            $"The backup's settings are NOT in use, because {(File.Exists(own) ? "this folder has its own" : "they name another database or data folder")}. Copy what you need from {SettingsCopy} to {DataFolder.SettingsFile}."
        );
    }

    private bool LeadsToTarget(string settingsFile)
    {
        using var json = File.OpenRead(settingsFile);
        var now = new Dictionary<string, string?>
        {
            ["DataDirectory"] = target.Folder.Path,
            [ClinicData.PostgresKey] = target.Postgres,
        };
        return ClinicData.From(new ConfigurationBuilder().AddInMemoryCollection(now).AddJsonStream(json).Build())
            == target;
    }

    private void MoveAside(string name)
    {
        if (Path.Exists(target.PathOf(name)))
        {
            _aside.Create();
            Directory.Move(target.PathOf(name), Path.Combine(_aside.Path, name));
        }
    }

    private void SayWhatIsAside()
    {
        if (Directory.Exists(_aside.Path))
        {
            say($"What was there before is in {_aside.Path}. Delete that when you are sure.");
        }
    }
}
