using System.CommandLine;

namespace PhqBot.Commands;

internal static class ReadCommand
{
    public static Command Create() => new("read");
}
