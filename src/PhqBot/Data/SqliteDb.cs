using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace PhqBot.Data;

internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : ClinicDb(options)
{
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTimeOffset>().HaveConversion<UnixMilliseconds>();

    /// <summary>SQLite cannot compare or order its own form of <see cref="DateTimeOffset"/>.</summary>
    private sealed class UnixMilliseconds()
        : ValueConverter<DateTimeOffset, long>(
            time => time.ToUnixTimeMilliseconds(),
            stored => DateTimeOffset.FromUnixTimeMilliseconds(stored)
        );
}
