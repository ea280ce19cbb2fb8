using System.CommandLine;
using System.Text;
using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Entry.Hosting;

namespace PhqBot.Entry.Cli;

internal static class CommandLine
{
    /// <summary>Who the audit log says acted.</summary>
    public static string Actor => $"{Environment.UserName} (command line)";

    public static async Task<int> RunAsync(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var root = ServeCommand.Create();
        Command[] commands =
        [
            ChatCommand.Create(),
            ReadCommand.Create(),
            ScoreCommand.Create(),
            KeyCommand.Create(),
            StaffCommand.Create(),
            ImportCommand.Create(),
            ImportScoresCommand.Create(),
            ImportCommand.ForSchedule(),
            ExportCommand.Create(),
            BackupCommand.Create(),
            RestoreCommand.Create(),
            MigrateToPostgresCommand.Create(),
            CheckCommand.Create(),
            TeamsAppCommand.Create(),
            DemoCommand.Create(),
        ];
        Array.ForEach(commands, root.Add);
        try
        {
            // The host stops the service itself, and needs longer than this library would give it.
            return await root.Parse(args)
                .InvokeAsync(
                    new InvocationConfiguration
                    {
                        EnableDefaultExceptionHandler = false,
                        ProcessTerminationTimeout = null,
                    }
                );
        }
        catch (Exception fault) when (fault is UserException or ContentException or RefusalException)
        {
            await Console.Error.WriteLineAsync(fault.Message);
            return 1;
        }
    }

    /// <summary>Runs a command on the clinic's own data, without starting the service.</summary>
    public static async Task WithClinicAsync(Func<WebApplication, Task> work)
    {
        await using var app = await Service.BuildAsync(SettingsSources.Read());
        await work(app);
    }
}
