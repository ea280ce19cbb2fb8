using System.CommandLine;

namespace PhqBot.Commands;

internal static class RestoreCommand
{
    public static Command Create() => new("restore");
}
