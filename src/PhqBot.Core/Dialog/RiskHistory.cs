namespace PhqBot.Core.Dialog;

/// <summary>What is known of a person's alerts, from any of their conversations.</summary>
/// <param name="Unresolved">The priority of their alert, until a clinician resolves it.</param>
/// <param name="IsRecent">They have had an alert, or an answer above 0 to a safety item, within <see cref="Recently"/>.</param>
public sealed record RiskHistory(Priority? Unresolved, bool IsRecent)
{
    private static readonly TimeSpan AssumedUnresolved = TimeSpan.FromDays(1);

    public static TimeSpan Recently { get; } = TimeSpan.FromDays(30);

    public static RiskHistory None { get; } = new(null, IsRecent: false);

    /// <summary>For a host that keeps no alerts: what this conversation itself has raised.</summary>
    internal static RiskHistory Of(DialogState state, DateTimeOffset now)
    {
        if (now - state.AcuteAt < AssumedUnresolved)
        {
            return new(Priority.Acute, IsRecent: true);
        }

        return now - state.HighAt < AssumedUnresolved
            ? new(Priority.High, IsRecent: true)
            : new(null, now - state.FlaggedAt < Recently);
    }
}
