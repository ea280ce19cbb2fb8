#if MIGRATIONS
using Microsoft.EntityFrameworkCore.Design;

namespace PhqBot.Data;

/// <summary>Lets <c>dotnet ef</c> see both models without starting the service.</summary>
internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<SqliteDb>, IDesignTimeDbContextFactory<PostgresDb>
{
    SqliteDb IDesignTimeDbContextFactory<SqliteDb>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);

    PostgresDb IDesignTimeDbContextFactory<PostgresDb>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
}
#endif
