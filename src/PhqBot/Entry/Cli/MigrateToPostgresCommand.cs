using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Features.Backups;

namespace PhqBot.Entry.Cli;

internal static class MigrateToPostgresCommand
{
    public static Command Create()
    {
        var replace = RestoreCommand.ReplaceOption();
        var command = new Command(
            "migrate-to-postgres",
            "Copy the SQLite database to the one in ConnectionStrings:Postgres. Stop the service first."
        )
        {
            replace,
        };
        command.SetAction(parsed => ClinicData.ExplainingAsync("The move did not finish", async () =>
            {
                var clinic = ClinicData.From(SettingsSources.Read());
                await new DataRestorer(clinic, parsed.GetValue(replace), Console.WriteLine).MigrateToPostgresAsync();
                await clinic.RecordAsync(CommandLine.Actor, "Moved the data to PostgreSQL");
            }));
        return command;
    }
}
