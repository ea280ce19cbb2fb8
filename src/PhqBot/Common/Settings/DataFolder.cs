using PhqBot.Core.Content;

namespace PhqBot.Common.Settings;

/// <summary>The folder that holds a clinic's database, settings and its own dialogs and locales.</summary>
internal sealed record DataFolder(string Path)
{
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    public const string SettingsFile = "appsettings.json";

    /// <summary>The folders of the clinic's own instruments and languages.</summary>
    public static IReadOnlyList<string> ContentFolders { get; } = ["dialogs", "locales"];

    public string DatabaseFile => System.IO.Path.Combine(Path, "phqbot.db");

    public static DataFolder From(IConfiguration configuration)
    {
        var localData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        var chosen = configuration["DataDirectory"];
        var path = string.IsNullOrWhiteSpace(chosen) ? System.IO.Path.Combine(localData, "phqbot") : chosen;
        return path.IndexOfAny(System.IO.Path.GetInvalidPathChars()) < 0
            ? new(System.IO.Path.GetFullPath(path))
            : throw new UserException("DataDirectory has a character that no folder's name can have.");
    }

    /// <summary>Opens a file that only its owner can read.</summary>
    public static FileStream OpenPrivate(string path, FileMode mode)
    {
        var options = new FileStreamOptions
        {
            Mode = mode,
            Access = FileAccess.ReadWrite,
            Share = FileShare.ReadWrite,
        };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OwnerOnly;
        }

        return new FileStream(path, options);
    }

    public void Create()
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(Path);
        }
        else
        {
            Directory.CreateDirectory(Path, OwnerOnly | UnixFileMode.UserExecute);
        }
    }

    /// <summary>The built-in instruments and languages, with this folder's on top.</summary>
    public Catalog LoadCatalog()
    {
        try
        {
            List<ContentFile> own = [.. ContentFolders.SelectMany(DataFilesIn)];
            return own.Count == 0 ? Catalog.BuiltIn : Catalog.Load(own);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new ContentException($"A data file cannot be read: {fault.Message}");
        }
    }

    private IEnumerable<ContentFile> DataFilesIn(string name)
    {
        var folder = System.IO.Path.Combine(Path, name);
        var files = Directory.Exists(folder)
            ? Directory.GetFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true })
            : [];
        foreach (var file in files.Where(file => !file.EndsWith('~')))
        {
            var relative = System.IO.Path.GetRelativePath(Path, file).Replace('\\', '/');
            yield return System.IO.Path.GetExtension(file).ToLowerInvariant() is ".yaml" or ".yml"
                ? ContentFile.Decode(relative, File.ReadAllBytes(file))
                : throw new ContentException($"{relative}: a data file's name must end in .yaml.");
        }
    }
}
