namespace PhqBot.Edges.Checks;

/// <summary>Whether the database opens and takes writes. It neither creates nor migrates it.</summary>
internal sealed class DatabaseCheck(Database database)
{
    public async Task<((Verdict, string) Finding, bool IsReadable)> RunAsync()
    {
        var place = database.SqliteFile ?? "PostgreSQL";
        if (database.SqliteFile is { } file && !File.Exists(file))
        {
            return (
                (
                    Verdict.NotSetUp,
                    $"{file} is made at the first start. If the service has run, use its account and DataDirectory."
                ),
                false
            );
        }

        try
        {
            await using var db = database.Open();
            await db.Database.OpenConnectionAsync();
            if (await db.IsBehindAsync())
            {
                return ((Verdict.Ok, $"{place}. Its tables are brought up to this version at the next start."), false);
            }

            // Never committed: it only shows that writing is allowed.
            await using var trial = await db.Database.BeginTransactionAsync();
            await db.Counters.Where(counter => counter.Name == "").ExecuteDeleteAsync();
            return (
                IsReadableByOthers(database.SqliteFile)
                    ? (Verdict.Fix, $"Other accounts can open {place}. Run chmod 600 on it.")
                    : (Verdict.Ok, place),
                true
            );
        }
        catch (Exception fault) when (fault is UserException || Database.IsOutage(fault))
        {
            return ((Verdict.Fix, fault is UserException ? fault.Message : database.CannotOpen(fault)), false);
        }
    }

    private static bool IsReadableByOthers(string? file) =>
        file is not null
        && !OperatingSystem.IsWindows()
        && (File.GetUnixFileMode(file) & (UnixFileMode.GroupRead | UnixFileMode.OtherRead)) != 0;
}
