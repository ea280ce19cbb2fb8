using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using PhqBot.Common.Settings;

namespace PhqBot.Features.Backups;

/// <summary>A backup: a zip of a data folder, with a checksum for each file. With a passphrase, that zip is encrypted.</summary>
internal static class BackupFile
{
    public const string FromNewerBuild =
        "This backup was written by a newer PhqBot. Install that version or a later one; nothing was changed.";

    private const int Format = 1;
    private const string ManifestName = "backup.json";
    private const string PlainName = "plain.zip";
    private const string DatabaseName = "phqbot.db";

    /// <summary>The file appears whole or not at all, and never takes the place of another.</summary>
    public static async Task WriteAsync(ClinicData clinic, string file, string? passphrase = null)
    {
        if (passphrase?.Length < BackupSettings.ShortestPassphrase)
        {
            throw new UserException(
                $"Backup:Passphrase must have at least {BackupSettings.ShortestPassphrase} characters."
            );
        }

        file = Path.GetFullPath(file);
        var folder = Path.GetDirectoryName(file);
        if (Path.Exists(file) || !Directory.Exists(folder))
        {
            throw new UserException(
                Path.Exists(file)
                    ? $"{file} already exists. Give the backup a new name."
                    : $"There is no folder {folder}."
            );
        }

        using var destination = new Snapshot(folder);
        var unfinished = destination.Data.PathOf("backup");
        await using (var output = DataFolder.OpenPrivate(unfinished, FileMode.CreateNew))
        {
            await (
                passphrase is null ? ZipAsync(clinic, destination, output) : EncryptAsync(clinic, output, passphrase)
            );
            output.Flush(flushToDisk: true);
        }

        File.Move(unfinished, file, overwrite: false);
    }

    /// <param name="passphrase">Needed only if the backup is encrypted.</param>
    /// <returns>When the backup was made.</returns>
    /// <exception cref="UserException">It is missing, damaged, from a newer build, or not opened by the passphrase.</exception>
    public static async Task<DateTimeOffset> UnpackAsync(string file, Snapshot into, string? passphrase = null)
    {
        await using var stored = File.Exists(file)
            ? File.OpenRead(file)
            : throw new UserException($"There is no file {Path.GetFullPath(file)}.");
        try
        {
            await using var input = BackupCipher.IsEncrypted(stored)
                ? await DecryptAsync(stored, into, passphrase)
                : stored;
            using var zip = new ZipArchive(input, ZipArchiveMode.Read);
            var manifest = await ReadManifestAsync(zip);
            foreach (var (name, checksum) in manifest.Sha256)
            {
                var path = Belongs(name) ? into.Data.PathOf(name) : throw new InvalidDataException();
                CreateFolders(into.Data.Folder, name);
                await using var entry = OpenEntry(zip, name);
                await using var output = DataFolder.OpenPrivate(path, FileMode.CreateNew);
                await entry.CopyToAsync(output);
                output.Flush(flushToDisk: true);
                if (await ChecksumAsync(output) != checksum)
                {
                    throw new InvalidDataException();
                }
            }

            await into.BringUpToDateAsync();
            return manifest.MadeAt;
        }
        catch (Exception fault) when (fault is InvalidDataException or JsonException or EndOfStreamException)
        {
            throw new UserException($"{file} is damaged, or is not a PhqBot backup. Nothing was changed.");
        }
    }

    private static async Task ZipAsync(ClinicData clinic, Snapshot snapshot, Stream output)
    {
        var manifest = new Manifest(Format, DateTimeOffset.UtcNow, []);
        await snapshot.TakeAsync(clinic);
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, path) in OwnFiles(clinic).Prepend((DatabaseName, snapshot.Data.Folder.DatabaseFile)))
        {
            await using var content = File.OpenRead(path);
            manifest.Sha256[name] = await ChecksumAsync(content);
            await using var entry = NewEntry(zip, name);
            await content.CopyToAsync(entry);
        }

        await using var last = NewEntry(zip, ManifestName);
        await JsonSerializer.SerializeAsync(last, manifest, WireFormat.Json);
    }

    /// <summary>The plain copy is made in the data folder, so that it never touches the backup's disk.</summary>
    private static async Task EncryptAsync(ClinicData clinic, Stream output, string passphrase)
    {
        clinic.Folder.Create();
        using var snapshot = new Snapshot(clinic.Folder.Path);
        await using var zip = DataFolder.OpenPrivate(snapshot.Data.PathOf(PlainName), FileMode.CreateNew);
        await ZipAsync(clinic, snapshot, zip);
        zip.Position = 0;
        await BackupCipher.EncryptAsync(zip, output, passphrase);
    }

    private static async Task<FileStream> DecryptAsync(Stream stored, Snapshot into, string? passphrase)
    {
        if (passphrase is null)
        {
            throw new UserException(
                "This backup is encrypted. Set Backup:Passphrase (Backup__Passphrase in the environment) to what it was made with. Nothing was changed."
            );
        }

        var path = into.Data.PathOf(PlainName);
        await using (var zip = DataFolder.OpenPrivate(path, FileMode.CreateNew))
        {
            await BackupCipher.DecryptAsync(stored, zip, passphrase);
        }

        return File.OpenRead(path);
    }

    private static async Task<Manifest> ReadManifestAsync(ZipArchive zip)
    {
        await using var entry = OpenEntry(zip, ManifestName);
        return await JsonSerializer.DeserializeAsync<Manifest>(entry, WireFormat.Json) switch
        {
            { Format: > Format } => throw new UserException(FromNewerBuild),
            { Format: Format, Sha256: { } files } manifest when files.ContainsKey(DatabaseName) => manifest,
            _ => throw new InvalidDataException(),
        };
    }

    private static IEnumerable<(string Name, string Path)> OwnFiles(ClinicData clinic) =>
        DataFolder
            .ContentFolders.Select(clinic.PathOf)
            .Where(Directory.Exists)
            .SelectMany(folder =>
                Directory.GetFiles(
                    folder,
                    "*",
                    new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false }
                )
            )
            .Concat(new[] { clinic.PathOf(DataFolder.SettingsFile) }.Where(File.Exists))
            .Select(path => (Path.GetRelativePath(clinic.Folder.Path, path).Replace('\\', '/'), path));

    /// <summary>No name may lead out of the folder.</summary>
    private static bool Belongs(string name) =>
        name is DatabaseName or DataFolder.SettingsFile
        || (
            name.Split('/') is [var top, _, ..] parts
            && DataFolder.ContentFolders.Contains(top)
            && parts.All(part => part is not ("" or "." or "..") && part.IndexOfAny(Path.GetInvalidFileNameChars()) < 0)
        );

    /// <summary>One level at a time, since only the last is made private.</summary>
    private static void CreateFolders(DataFolder folder, string name)
    {
        foreach (var part in name.Split('/')[..^1])
        {
            folder = new(Path.Combine(folder.Path, part));
            folder.Create();
        }
    }

    private static Stream NewEntry(ZipArchive zip, string name)
    {
        // So that a file is private even when another tool unzips it.
        var entry = zip.CreateEntry(name);
        entry.ExternalAttributes = (int)DataFolder.OwnerOnly << 16;
        return entry.Open();
    }

    private static Stream OpenEntry(ZipArchive zip, string name) =>
        zip.GetEntry(name)?.Open() ?? throw new InvalidDataException();

    private static async Task<string> ChecksumAsync(FileStream file)
    {
        file.Position = 0;
        var hash = await SHA256.HashDataAsync(file);
        file.Position = 0;
        return Convert.ToHexStringLower(hash);
    }

    private sealed record Manifest(int Format, DateTimeOffset MadeAt, Dictionary<string, string> Sha256);
}
