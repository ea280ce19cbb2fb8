using System.CommandLine;
using PhqBot.Common.Settings;
using PhqBot.Features.Backups;

namespace PhqBot.Entry.Cli;

internal static class BackupCommand
{
    public static Command Create()
    {
        var file = new Argument<FileInfo>("file") { Description = "The file to write. It must not exist yet." };
        var command = new Command(
            "backup",
            "Save the database and the data folder's own files. The service can keep running."
        )
        {
            file,
        };
        command.SetAction(async parsed =>
        {
            var configuration = SettingsSources.Read();
            var clinic = ClinicData.From(configuration);
            var passphrase = PassphraseIn(configuration) ?? await SavedPassphraseAsync(configuration);
            var path = parsed.GetRequiredValue(file).FullName;
            await ClinicData.ExplainingAsync("No backup was made", () =>
                BackupFile.WriteAsync(clinic, path, passphrase)
            );
            Console.WriteLine(
                passphrase is null
                    ? $"Wrote {path}. It holds patients' data and secrets, and is not encrypted."
                    : $"Wrote {path}, encrypted. Nothing can open it without Backup:Passphrase, so keep a copy of that elsewhere."
            );
            await ClinicData.ExplainingAsync("The backup is whole, but the audit log could not be written to", () =>
                clinic.RecordAsync(CommandLine.Actor, "Made a backup")
            );
        });
        return command;
    }

    /// <summary>Read by itself, so that no other setting needs to be right.</summary>
    public static string? PassphraseIn(IConfiguration configuration) =>
        configuration["Backup:Passphrase"]?.Trim() is { Length: > 0 } passphrase ? passphrase : null;

    private static async Task<string?> SavedPassphraseAsync(IConfiguration configuration)
    {
        var saved = await SettingsStore.PeekAsync(configuration);
        return saved.TryGetValue("Backup:Passphrase", out var passphrase) && passphrase is null
            ? throw new UserException(
                "The saved Backup:Passphrase can no longer be decrypted. Enter it again under Admin, Set-up."
            )
            : passphrase;
    }
}
