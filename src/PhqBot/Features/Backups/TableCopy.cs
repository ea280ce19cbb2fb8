using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;
using Database = PhqBot.Data.Database;

namespace PhqBot.Features.Backups;

/// <summary>Copies rows between SQLite and PostgreSQL. Tables, columns and conversions all come from the EF model, so none can be forgotten.</summary>
internal static class TableCopy
{
    /// <summary>Reads one moment of the source, and writes in one transaction: a failure leaves the target as it was.</summary>
    public static async Task ReplaceAllAsync(Database source, Database target)
    {
        await using var from = source.Open();
        await using var to = target.Open();
        await using var moment = await from.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead);
        await using var change = await to.Database.BeginTransactionAsync();
        var tables = ParentsFirst(to);
        foreach (var table in Enumerable.Reverse(tables))
        {
            await ExecuteAsync(to, $"DELETE FROM {Quoted(table.Name)}");
        }

        foreach (var table in tables)
        {
            var rows = ReadAsync(from, table);
            await (
                to.Database.IsNpgsql() ? WriteToPostgresAsync(to, table, rows) : WriteToSqliteAsync(to, table, rows)
            );
        }

        await change.CommitAsync();
    }

    /// <summary>The entity types whose tables are not empty.</summary>
    public static async Task<List<Type>> FilledAsync(ClinicDb db)
    {
        List<Type> filled = [];
        await db.Database.OpenConnectionAsync();
        foreach (var table in db.Model.GetRelationalModel().Tables)
        {
            if (await ExecuteAsync(db, $"SELECT 1 FROM {Quoted(table.Name)} LIMIT 1") is not null)
            {
                filled.AddRange(table.EntityTypeMappings.Select(mapping => mapping.TypeBase.ClrType));
            }
        }

        return filled;
    }

    private static List<ITable> ParentsFirst(ClinicDb db)
    {
        var waiting = db.Model.GetRelationalModel().Tables.ToList();
        var ordered = new List<ITable>();
        while (waiting.Count > 0)
        {
            var next = waiting.Find(table =>
                table.ForeignKeyConstraints.All(key => ordered.Contains(key.PrincipalTable))
            )
                ?? throw new InvalidOperationException(
                    $"Foreign keys form a circle among: {string.Join(", ", waiting.Select(table => table.Name))}."
                );
            waiting.Remove(next);
            ordered.Add(next);
        }

        return ordered;
    }

    /// <summary>The rows that belong in the target's table, as the values that its entities hold.</summary>
    private static async IAsyncEnumerable<object?[]> ReadAsync(ClinicDb db, ITable target)
    {
        var table = db.Model.GetRelationalModel().FindTable(target.Name, null)!;
        var columns = target
            .Columns.Select(column => table.FindColumn(column.Name)!.StoreTypeMapping)
            .Select(type => (Getter: type.GetDataReaderMethod(), type.Converter))
            .ToList();
        await using var select = Command(db, $"SELECT {ColumnList(target)} FROM {Quoted(table.Name)}");
        await using var reader = await select.ExecuteReaderAsync();
        while (await reader.ReadAsync())
        {
            yield return
            [
                .. columns.Select(
                    (column, index) =>
                        reader.IsDBNull(index) ? null
                        : column.Converter is null ? column.Getter.Invoke(reader, [index])
                        : column.Converter.ConvertFromProvider(column.Getter.Invoke(reader, [index]))
                ),
            ];
        }
    }

    private static async Task WriteToSqliteAsync(ClinicDb db, ITable table, IAsyncEnumerable<object?[]> rows)
    {
        var columns = table
            .Columns.Select((column, index) => (Type: column.StoreTypeMapping, Parameter: $"@p{index}"))
            .ToList();
        await using var insert = Command(
            db,
            $"INSERT INTO {Quoted(table.Name)} ({ColumnList(table)}) VALUES ({string.Join(", ", columns.Select(column => column.Parameter))})"
        );
        await foreach (var row in rows)
        {
            insert.Parameters.Clear();
            insert.Parameters.AddRange(
                columns
                    .Zip(row, (column, value) => column.Type.CreateParameter(insert, column.Parameter, value))
                    .ToArray()
            );
            await insert.ExecuteNonQueryAsync();
        }
    }

    private static async Task WriteToPostgresAsync(ClinicDb db, ITable table, IAsyncEnumerable<object?[]> rows)
    {
        var types = table.Columns.Select(column => column.StoreTypeMapping).ToList();
        await using (
            var import = await ((NpgsqlConnection)db.Database.GetDbConnection()).BeginBinaryImportAsync(
                $"COPY {Quoted(table.Name)} ({ColumnList(table)}) FROM STDIN (FORMAT BINARY)"
            )
        )
        {
            import.Timeout = Timeout.InfiniteTimeSpan;
            await foreach (var row in rows)
            {
                await import.StartRowAsync();
                foreach (var (type, value) in types.Zip(row))
                {
                    await (
                        value is null
                            ? import.WriteNullAsync()
                            : import.WriteAsync(
                                type.Converter?.ConvertToProvider(value) ?? value,
                                type.StoreTypeNameBase
                            )
                    );
                }
            }

            await import.CompleteAsync();
        }

        // Rows that bring their own numbers do not move a sequence, and the next new row would collide. A column with none is left alone.
        foreach (
            var column in table.Columns.Where(column =>
                column.StoreType is "smallint" or "integer" or "bigint"
                && column.PropertyMappings.Any(mapping => mapping.Property.ValueGenerated == ValueGenerated.OnAdd)
            )
        )
        {
            await ExecuteAsync(
                db,
                $"SELECT setval(pg_get_serial_sequence('{Quoted(table.Name)}', '{column.Name}'), MAX({Quoted(column.Name)})) FROM {Quoted(table.Name)}"
            );
        }

        await ExecuteAsync(db, $"ANALYZE {Quoted(table.Name)}");
    }

    private static async Task<object?> ExecuteAsync(ClinicDb db, string sql)
    {
        await using var command = Command(db, sql);
        return await command.ExecuteScalarAsync();
    }

    private static DbCommand Command(ClinicDb db, string sql)
    {
        var command = db.Database.GetDbConnection().CreateCommand();
        command.CommandText = sql;
        command.CommandTimeout = 0;
        command.Transaction = db.Database.CurrentTransaction?.GetDbTransaction();
        return command;
    }

    private static string ColumnList(ITable table) =>
        string.Join(", ", table.Columns.Select(column => Quoted(column.Name)));

    private static string Quoted(string name) => $"\"{name}\"";
}
