using PhqBot.Common.Settings;

namespace PhqBot.Edges.Files;

/// <summary>Opens what a command line names as a stream that <see cref="Table"/> can seek in.</summary>
internal static class TableFile
{
    /// <param name="path">A file, a pipe, or <c>-</c> for standard input.</param>
    public static Stream Open(string path)
    {
        try
        {
            // Sharing lets the file be read while Excel has it open.
            var stream =
                path == "-"
                    ? Console.OpenStandardInput()
                    : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return stream.CanSeek ? stream : Spool(stream);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UserException(
                fault switch
                {
                    _ when Directory.Exists(path) => $"{path} is a folder. Name a CSV or Excel file.",
                    FileNotFoundException or ArgumentException => $"There is no file '{path}'.",
                    _ => $"Cannot read {path}: {fault.Message}",
                }
            );
        }
    }

    private static FileStream Spool(Stream pipe)
    {
        var path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        var copy = OperatingSystem.IsWindows()
            ? File.Create(path, 4096, FileOptions.DeleteOnClose)
            : DataFolder.OpenPrivate(path, FileMode.CreateNew);
        if (!OperatingSystem.IsWindows())
        {
            // Unlinked at once, patients' answers cannot be left behind by a killed process.
            File.Delete(path);
        }

        using (pipe)
        {
            pipe.CopyTo(copy);
        }

        return copy;
    }
}
