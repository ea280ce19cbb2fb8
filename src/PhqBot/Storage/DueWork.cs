namespace PhqBot.Storage;

internal static class DueWork
{
    /// <summary>
    /// Handles the due rows in one transaction. They are versioned, so of two servers that take the same ones only the first commits.
    /// Nothing is locked while there is nothing to do.
    /// </summary>
    /// <returns>Whether there were any.</returns>
    public static async Task<bool> WorkOffAsync<T>(this Database database, Func<ClinicDb, IQueryable<T>> due, Func<ClinicDb, T, Task> handle)
        where T : IVersioned
    {
        if (!await database.ReadAsync(db => due(db).AnyAsync()))
        {
            return false;
        }

        await database.WriteAsync(async db =>
        {
            foreach (var row in await due(db).ToListAsync())
            {
                await handle(db, row);
            }
        });
        return true;
    }
}
