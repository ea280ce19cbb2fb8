using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.Data.Sqlite;
using Npgsql;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Backups;

/// <summary>What must be known of a database before it is moved or replaced.</summary>
internal static class DatabaseOccupancy
{
    // What a service writes merely by starting. A row in any other table is the clinic's.
    private static readonly Type[] WrittenAtStart =
    [
        typeof(Secret),
        typeof(InstrumentVersion),
        typeof(Counter),
        typeof(DataProtectionKey),
    ];

    /// <summary>A running service would go on writing to the old data, and those messages would be lost.</summary>
    public static async Task RefuseIfInUseAsync(ClinicData clinic)
    {
        if (clinic.Postgres is null ? IsOpen(clinic.Folder.DatabaseFile) : await HasSessionsAsync(clinic))
        {
            throw new UserException(
                "The database is in use. Stop PhqBot on every server, and close any other program that has it open. Nothing was changed."
            );
        }
    }

    /// <summary>A SQLite file that this build cannot read may hold anything, so it counts.</summary>
    public static async Task<bool> HoldsClinicDataAsync(ClinicData clinic)
    {
        using var database = clinic.Open();
        if (database.SqliteFile is null)
        {
            return await database.ReadAsync(HasRowsAsync);
        }

        try
        {
            return File.Exists(database.SqliteFile) && await database.ReadAsync(HasRowsAsync);
        }
        catch (Exception fault) when (fault is SqliteException or UserException)
        {
            return true;
        }
    }

    private static async Task<bool> HasRowsAsync(ClinicDb db) =>
        await db.IsBehindAsync()
            ? (await db.Database.GetAppliedMigrationsAsync()).Any()
            : (await TableCopy.FilledAsync(db)).Except(WrittenAtStart).Any();

    /// <summary>In WAL mode every open connection holds a shared lock, even an idle one.</summary>
    private static bool IsOpen(string file)
    {
        try
        {
            using var connection = new SqliteConnection(
                new SqliteConnectionStringBuilder
                {
                    DataSource = file,
                    Mode = SqliteOpenMode.ReadWrite,
                    Pooling = false,
                }.ToString()
            );
            connection.Open();
            return SQLitePCL.raw.sqlite3_exec(
                    connection.Handle,
                    "PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK"
                ) == SQLitePCL.raw.SQLITE_BUSY;
        }
        catch (SqliteException)
        {
            // Missing or unreadable, so nobody is serving from it.
            return false;
        }
    }

    private static async Task<bool> HasSessionsAsync(ClinicData clinic)
    {
        using var database = clinic.Open();
        await using var db = database.Open();
        var connection = (NpgsqlConnection)db.Database.GetDbConnection();
        NpgsqlConnection.ClearPool(connection);

        // A pooler keeps to one session only within a transaction, and gives its clients process ids of its own making.
        await using var oneSession = await db.Database.BeginTransactionAsync();
        var ownId = await db.Database.SqlQuery<int>($"""SELECT pg_backend_pid() AS "Value" """).SingleAsync();
        return ownId == connection.ProcessID ? await AnyStaysOpenAsync(db) : await AnyIsAtWorkAsync(db);
    }

    /// <summary>A session that has just been closed takes a moment to go.</summary>
    private static async Task<bool> AnyStaysOpenAsync(ClinicDb db)
    {
        for (var wait = 0; wait < 10; wait++)
        {
            if ((await OtherSessionsAsync(db)).Count == 0)
            {
                return false;
            }

            await Task.Delay(100);
        }

        return true;
    }

    /// <summary>A pooler such as PgBouncer holds idle sessions for nobody. A running service shows itself by asking for work every second.</summary>
    private static async Task<bool> AnyIsAtWorkAsync(ClinicDb db)
    {
        // The pooler is still tidying up after this command's own connections.
        await Task.Delay(500);
        var before = await OtherSessionsAsync(db);
        await Task.Delay(3000);
        var after = await OtherSessionsAsync(db);
        return after.Exists(session => !session.IsIdle || !before.Contains(session));
    }

    private static async Task<List<Session>> OtherSessionsAsync(ClinicDb db)
    {
        await db.Database.ExecuteSqlAsync($"SELECT pg_stat_clear_snapshot()");
        return await db
            .Database.SqlQuery<Session>(
                $"""
                SELECT pid AS "Id", state IS NOT DISTINCT FROM 'idle' AS "IsIdle", state_change::text AS "Since" FROM pg_stat_activity
                WHERE datname = current_database() AND usename = session_user AND backend_type = 'client backend' AND pid <> pg_backend_pid()
                """
            )
            .ToListAsync();
    }

    private sealed record Session(int Id, bool IsIdle, string? Since);
}
