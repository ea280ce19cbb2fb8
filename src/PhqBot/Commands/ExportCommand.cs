using System.CommandLine;

namespace PhqBot.Commands;

internal static class ExportCommand
{
    public static Command Create() => new("export");
}
