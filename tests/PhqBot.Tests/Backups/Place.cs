using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore.Metadata;
using PhqBot.Data;
using PhqBot.Features.Backups;

namespace PhqBot.Tests.Backups;

/// <summary>A data folder and a database with no service on them.</summary>
internal sealed class Place(bool postgres = false) : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("phqbot-test-").FullName;
    private readonly string? _postgres = postgres ? Machine.NewPostgresDatabase() : null;

    public ClinicData Data => new(new(Path.Combine(_root, "data")), _postgres);

    public List<string> Said { get; } = [];

    public string Aside => Assert.Single(Directory.GetDirectories(Data.Folder.Path, "replaced-*"));

    /// <summary>Every value in every table. It is read through EF's entities, so it shares nothing with the copying under test.</summary>
    public static async Task<List<string>> RowsAsync(ClinicData data)
    {
        using var database = data.Open();
        await using var db = database.Open();
        var set = typeof(DbContext).GetMethod(nameof(DbContext.Set), Type.EmptyTypes)!;
        var rows = db
            .Model.GetEntityTypes()
            .SelectMany(type => ((IEnumerable<object>)set.MakeGenericMethod(type.ClrType).Invoke(db, null)!).ToList());
        return
        [
            .. rows.Select(row =>
                    $"{row.GetType().Name}: {string.Join(", ", db.Entry(row).Properties.Select(value => $"{value.Metadata.Name}={Show(value.CurrentValue)}"))}"
                )
                .Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>Two rows in every table of the model: one with every column set, one with null wherever that is allowed.</summary>
    public async Task<Place> FillAsync(int seed = 1)
    {
        using var database = Data.Open();
        await database.MigrateAsync();
        await database.WriteAsync(db =>
        {
            foreach (var number in (int[])[2 * seed, (2 * seed) + 1])
            {
                foreach (var type in db.Model.GetEntityTypes())
                {
                    var entry = db.Entry(RuntimeHelpers.GetUninitializedObject(type.ClrType));
                    foreach (var property in type.GetProperties())
                    {
                        entry.Property(property).CurrentValue =
                            property.IsNullable && number % 2 == 1 ? null : Sample(property, number);
                    }

                    entry.State = EntityState.Added;
                }
            }

            return Task.CompletedTask;
        });
        return this;
    }

    public async Task RunSqlAsync(string sql)
    {
        using var database = Data.Open();
        await database.ReadAsync(db => db.Database.ExecuteSqlRawAsync(sql));
    }

    public void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Data.PathOf(name))!);
        File.WriteAllText(Data.PathOf(name), text);
    }

    public string Beside(string name) => Path.Combine(_root, name);

    public async Task<string> BackUpAsync(string? passphrase = null)
    {
        var file = Beside($"{Guid.NewGuid():N}.zip");
        await BackupFile.WriteAsync(Data, file, passphrase);
        return file;
    }

    public Task RestoreAsync(string file, bool replace = false, string? passphrase = null) =>
        new DataRestorer(Data, replace, Said.Add).RestoreAsync(file, passphrase);

    public void Dispose()
    {
        Machine.DropPostgresDatabase(_postgres);
        Directory.Delete(_root, recursive: true);
    }

    // Keys depend on the number alone, so that foreign keys find their rows. Other values differ by column, so that a swap shows.
    private static object Sample(IProperty property, int number)
    {
        var type = Nullable.GetUnderlyingType(property.ClrType) ?? property.ClrType;
        var own =
            property.IsKey() || property.IsForeignKey() ? number : number + (10 * property.Name.Sum(letter => letter));
        var text = $"{own} 'ñ' \"😀\"\t\\N\r\n";
        return type switch
        {
            { IsEnum: true } => Enum.GetValues(type).GetValue(number % Enum.GetValues(type).Length)!,
            _ when type == typeof(string) => text,
            _ when type == typeof(string[]) => number % 2 == 0 ? new[] { text, "" } : [],
            _ when type == typeof(byte[]) => BitConverter.GetBytes(own),
            _ when type == typeof(IdentityPasskeyData) => new IdentityPasskeyData { Name = text, PublicKey = [0, 255] },
            _ when type == typeof(bool) => number % 2 == 0,
            _ when type == typeof(Guid) => new Guid(own, 0xA, 0xB, [1, 2, 3, 4, 5, 6, 7, 0xEF]),
            _ when type == typeof(DateTimeOffset) => TestClinic.Start.AddMilliseconds(own),
            _ when type == typeof(DateOnly) => new DateOnly(1960, 1, 1).AddDays(own),
            _ when type == typeof(TimeOnly) => TimeOnly.MinValue.AddMinutes(own),
            _ => Convert.ChangeType(own, type, CultureInfo.InvariantCulture),
        };
    }

    private static string Show(object? value) =>
        value switch
        {
            null => "null",
            string text => $"<{text}>",
            DateTimeOffset time => $"{time.ToUnixTimeMilliseconds()}",
            TimeOnly time => $"{time:O}",
            IdentityPasskeyData passkey => JsonSerializer.Serialize(passkey),
            IEnumerable many => $"[{string.Join('|', many.Cast<object>().Select(Show))}]",
            _ => $"{value}",
        };
}
