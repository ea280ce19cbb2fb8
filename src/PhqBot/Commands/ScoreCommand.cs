using System.CommandLine;

namespace PhqBot.Commands;

internal static class ScoreCommand
{
    public static Command Create() => new("score");
}
