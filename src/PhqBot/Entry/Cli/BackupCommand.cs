using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Entry.Cli.Backups;

namespace PhqBot.Entry.Cli;

internal static class BackupCommand
{
    public static Command Create()
    {
        var file = new Argument<FileInfo>("file") { Description = "The zip file to write. It must not exist yet." };
        var command = new Command(
            "backup",
            "Save the database and the data folder's own files. The service can keep running."
        )
        {
            file,
        };
        command.SetAction(async parsed =>
        {
            var clinic = ClinicData.From(SettingsSources.Read());
            var path = parsed.GetRequiredValue(file).FullName;
            await ClinicData.ExplainingAsync("No backup was made", () => BackupFile.WriteAsync(clinic, path));
            Console.WriteLine($"Wrote {path}. It holds patients' data and secrets, and is not encrypted.");
            await ClinicData.ExplainingAsync("The backup is whole, but the audit log could not be written to", () =>
                clinic.RecordAsync(CommandLine.Actor, "Made a backup")
            );
        });
        return command;
    }
}
