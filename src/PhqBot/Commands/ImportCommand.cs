using System.CommandLine;

namespace PhqBot.Commands;

internal static class ImportCommand
{
    public static Command Create() => new("import");
}
