using System.CommandLine;

namespace PhqBot.Commands;

internal static class ImportScoresCommand
{
    public static Command Create() => new("import-scores");
}
