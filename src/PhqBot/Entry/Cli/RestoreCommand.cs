using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Features.Backups;

namespace PhqBot.Entry.Cli;

internal static class RestoreCommand
{
    public static Command Create()
    {
        var file = new Argument<FileInfo>("file") { Description = "A file that 'phqbot backup' wrote." };
        var replace = ReplaceOption();
        var command = new Command(
            "restore",
            "Bring a backup back, to the database that the settings name. Stop the service first."
        )
        {
            file,
            replace,
        };
        command.SetAction(parsed => ClinicData.ExplainingAsync("The restore did not finish", async () =>
            {
                var configuration = SettingsSources.Read();
                var clinic = ClinicData.From(configuration);
                await new DataRestorer(clinic, parsed.GetValue(replace), Console.WriteLine).RestoreAsync(
                    parsed.GetRequiredValue(file).FullName,
                    BackupCommand.PassphraseIn(configuration)
                );
                await clinic.RecordAsync(CommandLine.Actor, "Restored a backup");
            }));
        return command;
    }

    public static Option<bool> ReplaceOption() =>
        new("--replace")
        {
            Description = "Go ahead even if the target holds clinic data, which is then kept in the data folder.",
        };
}
