using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Edges.Checks;
using PhqBot.Entry.Hosting;
using PhqBot.Features.Visits;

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
            var lines = await RunAsync(SettingsSources.Read());
            Array.ForEach(lines, Console.WriteLine);
            return lines.Any(line => line.Verdict == Verdict.Fix) ? 1 : 0;
        });
        return command;
    }

    /// <param name="adjust">For replacing a part, such as the way out to the network.</param>
    public static async Task<CheckLine[]> RunAsync(
        IConfigurationRoot configuration,
        Action<IServiceCollection>? adjust = null
    )
    {
        try
        {
            await using var parts = await Service.ComposeAsync(configuration, adjust);

            // As at a start, building it checks Visits:Instruments against the data files.
            parts.Get<VisitScreenings>();
            return await parts.Get<Checkup>().RunAsync();
        }
        catch (Exception fault) when (fault is UserException or ContentException)
        {
            var subject = fault is UserException ? Subjects.Settings : Subjects.DataFiles;
            return
            [
                .. fault
                    .Message.Split(Environment.NewLine)
                    .Select(problem => new CheckLine(subject, Verdict.Fix, problem)),
            ];
        }
    }
}
