using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Entry.Cli.Setup;

namespace PhqBot.Entry.Cli;

internal static class CheckCommand
{
    public static Command Create()
    {
        var command = new Command(
            "check",
            "Test the settings, and say what to fix. It sends no message and changes nothing."
        );
        command.SetAction(async _ =>
        {
            var lines = await Checkup.RunAsync(SettingsSources.Read());
            Array.ForEach(lines, Console.WriteLine);
            return lines.Any(line => line.Verdict == Verdict.Fix) ? 1 : 0;
        });
        return command;
    }
}
