using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Entry.Cli.Setup;

namespace PhqBot.Entry.Cli;

internal static class TeamsAppCommand
{
    public static Command Create()
    {
        var file = new Argument<FileInfo>("file")
        {
            Description = "The zip file to write.",
            DefaultValueFactory = _ => new("phqbot-teams.zip"),
        };
        var privacy = new Option<string>("--privacy-url")
        {
            Description = "The clinic's privacy notice. Default: PublicUrl.",
        };
        var terms = new Option<string>("--terms-url")
        {
            Description = "The clinic's terms of use. Default: PublicUrl.",
        };
        var command = new Command("teams-app", "Write the app package to upload to Microsoft Teams.")
        {
            file,
            privacy,
            terms,
        };
        command.SetAction(async parsed =>
        {
            var configuration = SettingsSources.Read();
            var path = parsed.GetRequiredValue(file).FullName;
            var package = new TeamsApp(
                await SettingsStore.InForceAsync(configuration),
                DataFolder.From(configuration).LoadCatalog()
            ).Package(parsed.GetValue(privacy), parsed.GetValue(terms), DateTimeOffset.UtcNow);
            try
            {
                // Never over another file: a backup is a zip too.
                await using var output = new FileStream(path, FileMode.CreateNew);
                await output.WriteAsync(package);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                throw new UserException($"The package was not written: {fault.Message}");
            }

            Console.WriteLine($"Wrote {path}. Upload it in the Teams admin center, under Teams apps > Manage apps.");
        });
        return command;
    }
}
