namespace PhqBot.Data;

internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : ClinicDb(options);
