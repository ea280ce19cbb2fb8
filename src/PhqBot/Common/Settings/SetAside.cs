namespace PhqBot.Common.Settings;

/// <summary>What was saved in the browser but is not in use, and why.</summary>
internal sealed record SetAside(IReadOnlyList<string> Sections, IReadOnlyList<string> Faults)
{
    public static SetAside Nothing { get; } = new([], []);
}
