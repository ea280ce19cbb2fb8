using PhqBot.Common.Settings;

namespace PhqBot.Data;

internal static class Schema
{
    /// <summary>Creates the database, or brings it up to this build.</summary>
    /// <exception cref="UserException">It cannot be reached, or a newer build has written to it.</exception>
    public static async Task MigrateAsync(this Database database)
    {
        try
        {
            if (database.SqliteFile is { } file && !File.Exists(file))
            {
                new DataFolder(Path.GetDirectoryName(file)!).Create();

                // Made here and not by SQLite, so that it is private; its journal files take the same mode.
                await DataFolder.OpenPrivate(file, FileMode.OpenOrCreate).DisposeAsync();
            }

            await using var db = database.Open();
            db.Database.SetCommandTimeout(TimeSpan.FromMinutes(30));
            if (await db.IsBehindAsync())
            {
                await db.Database.MigrateAsync();
            }

            if (database.SqliteFile is not null)
            {
                await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");
            }
        }
        catch (Exception fault) when (Database.IsOutage(fault))
        {
            throw new UserException(database.CannotOpen(fault));
        }
    }

    public static string CannotOpen(this Database database, Exception fault)
    {
        var place = database.SqliteFile is null
            ? "The database in ConnectionStrings:Postgres"
            : $"The database {database.SqliteFile} (see DataDirectory)";
        return $"{place} cannot be opened: {fault.GetBaseException().Message}";
    }

    /// <param name="what">What to call it in a refusal.</param>
    /// <exception cref="UserException">A newer build has written to it.</exception>
    public static async Task<bool> IsBehindAsync(this ClinicDb db, string what = "database")
    {
        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync()).ToList();
        return applied.Except(known).FirstOrDefault() is { } newer
            ? throw new UserException(
                $"This {what} was written by a newer PhqBot (migration {newer}). Install that version or a later one; nothing was changed."
            )
            : known.Except(applied).Any();
    }
}
