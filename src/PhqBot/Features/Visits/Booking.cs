namespace PhqBot.Features.Visits;

/// <summary>What a schedule says about one visit.</summary>
internal sealed record Booking(Guid PatientId, string ExternalId, DateTimeOffset StartsAt, bool IsCancelled = false)
{
    public const int LongestId = 200;

    /// <summary>In UTC and whole seconds, which both databases store unchanged.</summary>
    public DateTimeOffset StartsAt { get; } = DateTimeOffset.FromUnixTimeSeconds(StartsAt.ToUnixTimeSeconds());

    public static bool IsPlausible(int year) => year is >= 2000 and <= 2200;
}
