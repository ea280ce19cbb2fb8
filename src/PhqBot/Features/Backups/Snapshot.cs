using PhqBot.Common.Settings;

namespace PhqBot.Features.Backups;

/// <summary>
/// A clinic's data at one moment, as a private data folder that is deleted after use. Its database is always SQLite,
/// so the ordinary migrations bring an old one up to date.
/// </summary>
internal sealed class Snapshot : IDisposable
{
    /// <param name="parent">On the disk where its files will end up, so that they can be moved there in one step.</param>
    public Snapshot(string parent)
    {
        Data = new(new(Path.Combine(parent, $".phqbot-{Guid.NewGuid():N}")), null);
        Data.Folder.Create();
    }

    public ClinicData Data { get; }

    /// <summary>Copies the database as of one moment, without holding up the service.</summary>
    public async Task TakeAsync(ClinicData clinic)
    {
        using var source = clinic.Open();
        if (source.SqliteFile is { } file && !File.Exists(file))
        {
            throw new UserException(
                $"There is no database at {file}. Use the service's own account and DataDirectory."
            );
        }

        await using var db = source.Open();
        db.Database.SetCommandTimeout(0);
        var isBehind = await db.IsBehindAsync();
        if (source.SqliteFile is not null)
        {
            await DataFolder.OpenPrivate(Data.Folder.DatabaseFile, FileMode.CreateNew).DisposeAsync();
            await db.Database.ExecuteSqlAsync($"VACUUM INTO {Data.Folder.DatabaseFile}");
        }
        else if (isBehind)
        {
            throw new UserException(
                "The database in ConnectionStrings:Postgres is empty, or belongs to an older PhqBot. Back it up with the version that last ran on it."
            );
        }
        else
        {
            using var copy = Data.Open();
            await copy.MigrateAsync();
            await TableCopy.ReplaceAllAsync(source, copy);
        }
    }

    /// <exception cref="UserException">A newer build wrote it.</exception>
    public async Task BringUpToDateAsync()
    {
        using var database = Data.Open();
        await database.ReadAsync(db => db.IsBehindAsync("backup"));
        await database.MigrateAsync();
    }

    public void Dispose() => Directory.Delete(Data.Folder.Path, recursive: true);
}
