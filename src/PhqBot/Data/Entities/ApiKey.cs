using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

internal sealed class ApiKey
{
    public Guid Id { get; init; } = Ids.New();

    public required string Name { get; init; }

    /// <summary>The key itself is shown once and never stored. It is random enough that a plain hash is safe.</summary>
    public required string Hash { get; init; }

    public bool ReadOnly { get; init; }

    public DateTimeOffset CreatedAt { get; init; }

    public DateTimeOffset? RevokedAt { get; set; }

    public static string HashOf(string key) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key)));

    /// <returns>The key.</returns>
    public static async Task<string> AddAsync(
        ClinicDb db,
        string? typedName,
        bool readOnly,
        string actor,
        DateTimeOffset now
    )
    {
        var name = InputParser.Tidy(typedName);
        var key = "phq_" + RandomNumberGenerator.GetHexString(48, lowercase: true);
        RefusalException.ThrowIfAny(
            ("name", name?.Length <= 100, "Give the key a name of up to 100 characters."),
            (
                "name",
                !await db.ApiKeys.AnyAsync(other => other.Name == name && other.RevokedAt == null),
                "A key with this name is in use. Revoke it, or choose another name."
            )
        );
        db.ApiKeys.Add(
            new()
            {
                Name = name!,
                Hash = HashOf(key),
                ReadOnly = readOnly,
                CreatedAt = now,
            }
        );
        db.Record(actor, $"Added the API key {name}", now);
        return key;
    }

    public static async Task RevokeAsync(ClinicDb db, string name, string actor, DateTimeOffset now)
    {
        var key = await db.ApiKeys.FirstOrDefaultAsync(known => known.Name == name && known.RevokedAt == null)
            ?? throw RefusalException.Of("", $"No key in use is named '{name}'.");
        key.RevokedAt = now;
        db.Record(actor, $"Revoked the API key {name}", now);
    }

    internal sealed class Table : IEntityTypeConfiguration<ApiKey>
    {
        public void Configure(EntityTypeBuilder<ApiKey> builder) => builder.HasIndex(key => key.Hash).IsUnique();
    }
}
