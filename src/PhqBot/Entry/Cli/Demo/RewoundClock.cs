namespace PhqBot.Entry.Cli.Demo;

/// <summary>The real clock, except while the demo's past is being played.</summary>
internal sealed class RewoundClock : TimeProvider
{
    public DateTimeOffset? Past { get; set; }

    public override DateTimeOffset GetUtcNow() => Past ?? base.GetUtcNow();
}
