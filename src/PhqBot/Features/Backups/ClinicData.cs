using PhqBot.Common.Settings;

namespace PhqBot.Features.Backups;

/// <summary>Where a clinic's data is. It needs no other setting to be right, and opening it migrates nothing.</summary>
/// <param name="Postgres">Null for the folder's SQLite file.</param>
internal sealed record ClinicData(DataFolder Folder, string? Postgres)
{
    public const string PostgresKey = "ConnectionStrings:Postgres";

    public static ClinicData From(IConfiguration configuration) =>
        new(
            DataFolder.From(configuration),
            configuration[PostgresKey]?.Trim() is { Length: > 0 } postgres ? postgres : null
        );

    public Database Open() => new(Folder, Postgres);

    public string PathOf(string name) => Path.Combine(Folder.Path, name);

    /// <summary>Adds to the audit log, unless the tables are an older build's.</summary>
    public async Task RecordAsync(string actor, string action)
    {
        using var database = Open();
        if (!await database.ReadAsync(db => db.IsBehindAsync()))
        {
            await database.RecordAsync(actor, action, DateTimeOffset.UtcNow);
        }
    }

    /// <summary>Turns a fault of the disk or the database into a message.</summary>
    public static async Task ExplainingAsync(string failed, Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception fault) when (Database.IsOutage(fault) || fault is System.Data.Common.DbException)
        {
            throw new UserException($"{failed}: {fault.GetBaseException().Message}");
        }
    }
}
