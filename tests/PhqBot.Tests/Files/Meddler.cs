namespace PhqBot.Tests.Files;

/// <summary>Takes an import's progress, and does something else just before its write begins.</summary>
internal sealed class Meddler(Func<Task> meddle) : StringWriter
{
    public override Task WriteLineAsync(string? value) => meddle();
}
