using System.Data.Common;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;

namespace PhqBot.Data;

/// <summary>
/// Inserts and updates, with one prepared statement for all the rows that set the same columns. On SQLite, EF Core builds
/// and compiles a statement for every row, and holds the one writer several times as long.
/// Keys must be made by the program and not by the database.
/// </summary>
internal sealed class PreparedWrites
{
    private readonly List<Statement> _statements = [];

    /// <param name="checkVersions">Fail if a row has changed since it was read. Without this, lock the rows first.</param>
    public PreparedWrites(IEnumerable<IUpdateEntry> rows, bool checkVersions)
    {
        foreach (var row in rows)
        {
            var table = row.EntityType;
            var isNew = row.EntityState == EntityState.Added;
            IProperty[] set = [.. table.GetProperties().Where(column => isNew || row.IsModified(column))];
            var statement = _statements.Find(known => known.Table == table && known.Set.SequenceEqual(set));
            if (statement is null)
            {
                statement = new(
                    table,
                    set,
                    [
                        .. table
                            .GetProperties()
                            .Where(column =>
                                !isNew && (column.IsPrimaryKey() || (checkVersions && column.IsConcurrencyToken))
                            ),
                    ]
                );
                _statements.Add(statement);
            }

            statement.Add(row);
        }
    }

    /// <summary>Runs them in the context's open transaction.</summary>
    /// <exception cref="DbUpdateConcurrencyException">A row to update is gone, or has another version.</exception>
    public async Task RunAsync(ClinicDb db)
    {
        // A row must come after any that it refers to.
        foreach (var statement in _statements.OrderBy(statement => statement.Table.GetForeignKeys().Any()))
        {
            await using var command = db.Database.GetDbConnection().CreateCommand();
            command.Transaction = db.Database.CurrentTransaction!.GetDbTransaction();
            command.CommandText = statement.Sql();
            DbParameter[] parameters =
            [
                .. statement
                    .Set.Concat(statement.Match)
                    .Select(
                        (column, index) =>
                            column
                                .GetRelationalTypeMapping()
                                .CreateParameter(command, $"@p{index}", null, nullable: true)
                    ),
            ];
            command.Parameters.AddRange(parameters);
            foreach (var row in statement.Rows)
            {
                for (var index = 0; index < row.Length; index++)
                {
                    parameters[index].Value = row[index] ?? DBNull.Value;
                }

                if (await command.ExecuteNonQueryAsync() != 1)
                {
                    throw new DbUpdateConcurrencyException(
                        $"A row of {statement.Table.GetTableName()} has changed since it was read."
                    );
                }
            }
        }
    }

    /// <param name="Match">The columns that find the row to update; none for an insert.</param>
    private sealed record Statement(IEntityType Table, IProperty[] Set, IProperty[] Match)
    {
        public List<object?[]> Rows { get; } = [];

        public void Add(IUpdateEntry row) =>
            Rows.Add([
                .. Array.ConvertAll(Set, row.GetCurrentProviderValue),
                .. Array.ConvertAll(Match, row.GetOriginalProviderValue),
            ]);

        public string Sql() =>
            Match is []
                ? $"INSERT INTO \"{Table.GetTableName()}\" ({string.Join(", ", Set.Select(Quoted))}) VALUES ({string.Join(", ", Set.Select((_, index) => $"@p{index}"))})"
                : $"UPDATE \"{Table.GetTableName()}\" SET {string.Join(", ", Pairs(Set, 0))} WHERE {string.Join(" AND ", Pairs(Match, Set.Length))}";

        private static string Quoted(IProperty column) => $"\"{column.GetColumnName()}\"";

        private static IEnumerable<string> Pairs(IProperty[] columns, int first) =>
            columns.Select((column, index) => $"{Quoted(column)} = @p{first + index}");
    }
}
