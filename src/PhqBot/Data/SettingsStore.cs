using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Data;

/// <summary>
/// The settings that were saved in the browser. They are rows of the table of secrets, which every version of the
/// database has, because they are read before it is migrated.
/// </summary>
internal sealed class SettingsStore(Database database)
{
    private const string Prefix = "setting:";
    private const string RevisionCounter = "settings-revision";
    private static readonly string[] SecretEndings =
    [
        "Password",
        "Passphrase",
        "Secret",
        "Token",
        "WebhookUrl",
        "WorkflowUrl",
    ];

    /// <summary>A secret is stored encrypted, and never shown. A webhook's address is one, since it often holds a key.</summary>
    public static bool IsSecret(string key) =>
        SecretEndings.Any(ending => key.EndsWith(ending, StringComparison.Ordinal));

    /// <summary>The configuration with whatever is saved, for when no service is built yet. It creates and changes nothing.</summary>
    /// <exception cref="UserException">A setting is wrong.</exception>
    public static async Task<AppSettings> InForceAsync(IConfigurationRoot configuration) =>
        SettingsMerger.Merge(configuration, await PeekAsync(configuration));

    /// <summary>What is saved in the database that the configuration names. Nothing, if that cannot be read.</summary>
    public static async Task<Dictionary<string, string?>> PeekAsync(IConfiguration configuration)
    {
        var postgres = configuration["ConnectionStrings:Postgres"];
        using var database = new Database(
            DataFolder.From(configuration),
            string.IsNullOrWhiteSpace(postgres) ? null : postgres
        );
        try
        {
            var exists = database.SqliteFile is null || File.Exists(database.SqliteFile);
            return exists ? await new SettingsStore(database).ReadAsync() : [];
        }
        catch (Exception fault) when (Database.IsOutage(fault))
        {
            // It has no tables yet, or is out of reach, which whoever needs it next will report.
            return [];
        }
    }

    /// <summary>Goes up with each change, on whichever server.</summary>
    public Task<long> RevisionAsync() =>
        database.ReadAsync(db =>
            db.Counters.Where(counter => counter.Name == RevisionCounter)
                .Select(counter => counter.Value)
                .FirstOrDefaultAsync()
        );

    /// <returns>By key. Null stands for a secret that can no longer be decrypted.</returns>
    public async Task<Dictionary<string, string?>> ReadAsync()
    {
        var stored = await database.ReadAsync(db =>
            db.Secrets.Where(row => row.Name.StartsWith(Prefix))
                .ToDictionaryAsync(row => row.Name[Prefix.Length..], row => row.Value)
        );
        await using var keys = OpenKeyRing(mayAddKey: false);
        return stored.ToDictionary(
            entry => entry.Key,
            entry => IsSecret(entry.Key) ? Decrypt(keys, entry.Key, entry.Value) : entry.Value
        );
    }

    /// <param name="changes">Null removes a key.</param>
    /// <param name="revision">The one that the changes were checked against.</param>
    /// <exception cref="RefusalException">Someone else has changed the settings since.</exception>
    public async Task WriteAsync(
        IReadOnlyDictionary<string, string?> changes,
        long revision,
        string actor,
        DateTimeOffset now
    )
    {
        await using var keys = OpenKeyRing(mayAddKey: true);
        var rows = changes
            .Where(change => change.Value is not null)
            .ToDictionary(
                change => Prefix + change.Key,
                change => IsSecret(change.Key) ? ProtectorOf(keys, change.Key).Protect(change.Value!) : change.Value!
            );
        List<string> names = [.. changes.Keys.Select(key => Prefix + key)];
        await database.WriteAsync(async db =>
        {
            var counter = await Counter.OfAsync(db, RevisionCounter);
            if (counter.Value != revision)
            {
                throw RefusalException.Conflict("Someone else has just changed the settings. Try again.");
            }

            counter.Value++;
            await db.Secrets.Where(row => names.Contains(row.Name)).ExecuteDeleteAsync();
            db.Secrets.AddRange(rows.Select(row => new Entities.Secret { Name = row.Key, Value = row.Value }));
            db.Record(actor, $"Changed the settings {string.Join(", ", changes.Keys)}", now);
        });
    }

    private static IDataProtector ProtectorOf(ServiceProvider keys, string key) =>
        keys.GetDataProtector("settings", key);

    private static string? Decrypt(ServiceProvider keys, string key, string encrypted)
    {
        try
        {
            return ProtectorOf(keys, key).Unprotect(encrypted);
        }
        catch (CryptographicException fault) when (!Database.IsOutage(fault))
        {
            return null;
        }
    }

    /// <summary>Not the service's own, which may not yet know of a key that another server has made.</summary>
    private ServiceProvider OpenKeyRing(bool mayAddKey)
    {
        var services = new ServiceCollection();
        services.AddScoped(_ => database.Open());
        services.AddKeyRing().AddKeyManagementOptions(options => options.AutoGenerateKeys = mayAddKey);
        return services.BuildServiceProvider();
    }
}
