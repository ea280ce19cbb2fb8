using System.Data.Common;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using PhqBot.Storage;

namespace PhqBot.Importing;

/// <summary>
/// The inserts and updates that a draft context holds, worked out before the write begins and run as prepared statements.
/// SaveChanges builds a statement for every row, and would hold SQLite's one writer several times as long.
/// It checks no versions: lock the rows that it updates first.
/// </summary>
internal sealed class PreparedWrites(ClinicDb draft)
{
    private readonly List<Statement> _statements =
    [
        .. draft.ChangeTracker.Entries().Where(entry => entry.State is EntityState.Added or EntityState.Modified)
            .Select(entry => (Entry: entry, Columns: ColumnsOf(entry)))
            .GroupBy(row => (row.Entry.Metadata, row.Entry.State, string.Join(',', row.Columns.Select(column => column.Name))))
            .Select(rows => new Statement(rows.Key.Metadata, rows.Key.State, rows.First().Columns, [.. rows.Select(row => ValuesOf(row.Entry, row.Columns))])),
    ];

    /// <summary>Gives the patients a new version, so that no other writer can change them or go on with what it has read.</summary>
    /// <returns>The version that each had. Anyone who has been erased is absent.</returns>
    public static async Task<Dictionary<Guid, int>> LockPatientsAsync(ClinicDb db, Guid[] ids)
    {
        var patients = db.Patients.Where(patient => EF.Parameter(ids).Contains(patient.Id));
        await patients.ExecuteUpdateAsync(set => set.SetProperty(patient => patient.Version, patient => patient.Version + 1));
        return await patients.Select(patient => new { patient.Id, patient.Version }).ToDictionaryAsync(patient => patient.Id, patient => patient.Version - 1);
    }

    public async Task RunAsync(ClinicDb db)
    {
        foreach (var statement in _statements)
        {
            await using var command = db.Database.GetDbConnection().CreateCommand();
            (command.Transaction, command.CommandText) = (db.Database.CurrentTransaction!.GetDbTransaction(), statement.Sql);
            DbParameter[] parameters = [.. statement.Columns.Select((column, index) => column.GetRelationalTypeMapping().CreateParameter(command, $"@p{index}", null, nullable: true))];
            command.Parameters.AddRange(parameters);
            foreach (var row in statement.Rows)
            {
                for (var index = 0; index < row.Length; index++)
                {
                    parameters[index].Value = row[index];
                }

                await command.ExecuteNonQueryAsync();
            }

            db.Written.Add(statement.Table.ClrType);
        }
    }

    /// <summary>The key comes first.</summary>
    private static IProperty[] ColumnsOf(EntityEntry entry) =>
    [
        entry.Metadata.FindPrimaryKey()!.Properties.Single(),
        .. entry.Metadata.GetProperties().Where(column => !column.IsPrimaryKey() && (entry.State == EntityState.Added || entry.Property(column).IsModified)),
    ];

    private static object[] ValuesOf(EntityEntry entry, IProperty[] columns) => Array.ConvertAll(columns, column =>
        column.GetGetter().GetClrValue(entry.Entity) is { } value ? column.GetRelationalTypeMapping().Converter?.ConvertToProvider(value) ?? value : DBNull.Value);

    private sealed record Statement(IEntityType Table, EntityState State, IProperty[] Columns, List<object[]> Rows)
    {
        public string Sql
        {
            get
            {
                var pairs = Columns.Select((column, index) => (Name: $"\"{column.GetColumnName()}\"", Value: $"@p{index}")).ToList();
                return State == EntityState.Added
                    ? $"INSERT INTO \"{Table.GetTableName()}\" ({string.Join(", ", pairs.Select(pair => pair.Name))}) VALUES ({string.Join(", ", pairs.Select(pair => pair.Value))})"
                    : $"UPDATE \"{Table.GetTableName()}\" SET {string.Join(", ", pairs.Skip(1).Select(pair => $"{pair.Name} = {pair.Value}"))} WHERE {pairs[0].Name} = @p0";
            }
        }
    }
}
