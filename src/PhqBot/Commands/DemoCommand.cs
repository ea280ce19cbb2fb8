using System.CommandLine;

namespace PhqBot.Commands;

internal static class DemoCommand
{
    public static Command Create() => new("demo");
}
