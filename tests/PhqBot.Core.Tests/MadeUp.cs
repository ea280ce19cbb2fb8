using PhqBot.Core.Content;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Tests;

/// <summary>The instruments of tests/instruments, in the shapes of those that clinics add.</summary>
internal static class MadeUp
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "../../../../instruments");

    public static List<ContentFile> Files { get; } =
    [
        .. Directory
            .GetFiles(Folder, "*.yaml", SearchOption.AllDirectories)
            .Select(path => new ContentFile(
                Path.GetRelativePath(Folder, path).Replace('\\', '/'),
                File.ReadAllText(path)
            )),
    ];

    public static Catalog Catalog { get; } = Catalog.Load(Files);

    public static Reader Reader { get; } = new(Catalog);
}
