using System.CommandLine;

namespace PhqBot.Commands;

internal static class MigrateToPostgresCommand
{
    public static Command Create() => new("migrate-to-postgres");
}
