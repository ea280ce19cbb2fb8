namespace PhqBot.Features.Outbox;

/// <summary>When to send afresh a text that the carrier took and then lost. Each try costs money, so there are few.</summary>
internal static class ResendPolicy
{
    private static readonly TimeSpan[] Waits =
    [
        TimeSpan.FromSeconds(2),
        TimeSpan.FromMinutes(1),
        TimeSpan.FromMinutes(5),
        TimeSpan.FromMinutes(15),
        TimeSpan.FromHours(1),
    ];

    /// <param name="losses">How many copies have been lost, from 1.</param>
    /// <returns>Null to give up.</returns>
    public static TimeSpan? WaitAfter(int losses) => losses <= Waits.Length ? Waits[losses - 1] : null;
}
