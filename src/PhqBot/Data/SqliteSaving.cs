using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;
using PhqBot.Data.Entities;

namespace PhqBot.Data;

/// <summary>Saves the rows that every turn writes as <see cref="PreparedWrites"/>, and leaves the rest to EF Core.</summary>
internal sealed class SqliteSaving(
    DatabaseDependencies dependencies,
    RelationalDatabaseDependencies relational,
    ICurrentDbContext current
) : RelationalDatabase(dependencies, relational)
{
    private static readonly Type[] TurnTables = [typeof(Conversation), typeof(Message), typeof(Screening)];

    public override async Task<int> SaveChangesAsync(
        IList<IUpdateEntry> entries,
        CancellationToken cancellationToken = default
    )
    {
        var db = (ClinicDb)current.Context;
        var isInTransaction = db.Database.CurrentTransaction is not null;
        var rows = entries.ToLookup(row =>
            isInTransaction && row.EntityState != EntityState.Deleted && TurnTables.Contains(row.EntityType.ClrType)
        );
        await new PreparedWrites(rows[true], checkVersions: true).RunAsync(db);
        return rows[true].Count()
            + (rows.Contains(false) ? await base.SaveChangesAsync([.. rows[false]], cancellationToken) : 0);
    }
}
