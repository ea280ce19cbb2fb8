using System.CommandLine;

namespace PhqBot.Commands;

internal static class TeamsAppCommand
{
    public static Command Create() => new("teams-app");
}
