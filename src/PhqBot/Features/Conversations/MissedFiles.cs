using System.Text.Json;
using PhqBot.Common.Settings;

namespace PhqBot.Features.Conversations;

/// <summary>A file in the data folder for each missed message, since a restart is the first thing that anyone tries in an outage.</summary>
internal sealed partial class MissedFiles(DataFolder data, ILogger<MissedFiles> log)
{
    private static readonly JsonSerializerOptions Format = new(WireFormat.Json)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };
    private readonly DataFolder _folder = new(Path.Combine(data.Path, "missed"));

    public void Keep(MissedMessage message)
    {
        try
        {
            data.Create();
            _folder.Create();
            using var file = DataFolder.OpenPrivate(PathOf(message), FileMode.CreateNew);
            file.Write(JsonSerializer.SerializeToUtf8Bytes(message, Format));
            file.Flush(flushToDisk: true);
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The last is what .NET makes of a file-size limit.
            LogOnlyInMemory(fault);
            Forget(message);
        }
    }

    /// <summary>What an earlier process could not store, oldest first.</summary>
    public List<MissedMessage> Left() =>
        Directory.Exists(_folder.Path)
            ?
            [
                .. Directory
                    .GetFiles(_folder.Path, "*.json")
                    .Select(Read)
                    .OfType<MissedMessage>()
                    .OrderBy(message => message.Id),
            ]
            : [];

    public void Forget(MissedMessage message)
    {
        try
        {
            File.Delete(PathOf(message));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // At worst it is checked for risk once more after the next start.
        }
    }

    private string PathOf(MissedMessage message) => Path.Combine(_folder.Path, $"{message.Id}.json");

    private MissedMessage? Read(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<MissedMessage>(File.ReadAllText(path), Format);
        }
        catch (Exception fault) when (fault is JsonException or IOException or UnauthorizedAccessException)
        {
            // Not the exception, which can quote the message.
            LogUnreadable(path);
            return null;
        }
    }

    [LoggerMessage(
        LogLevel.Critical,
        "A patient's message cannot be kept in the data folder either, and is held only in memory. Fix storage without restarting PhqBot."
    )]
    private partial void LogOnlyInMemory(Exception fault);

    [LoggerMessage(
        LogLevel.Critical,
        "{File} holds a patient's message from an outage, and cannot be read. Have a clinician look at it, then delete it."
    )]
    private partial void LogUnreadable(string file);
}
