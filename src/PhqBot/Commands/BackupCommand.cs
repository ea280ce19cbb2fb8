using System.CommandLine;

namespace PhqBot.Commands;

internal static class BackupCommand
{
    public static Command Create() => new("backup");
}
