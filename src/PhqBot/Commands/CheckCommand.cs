using System.CommandLine;

namespace PhqBot.Commands;

internal static class CheckCommand
{
    public static Command Create() => new("check");
}
