using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>The sender's rate, the daily cap and the allowed countries. Each holds back invitations first and safety texts last.</summary>
internal sealed class SmsBudget(AppSettings settings, Counter busyUntil, Counter today, DateTimeOffset now)
{
    public const string DayPrefix = "sms-segments:";

    // What is left is kept for the replies of people who were already invited.
    private const double InvitationShare = 0.8;
    private static readonly TimeSpan Burst = TimeSpan.FromMilliseconds(250);
    private static readonly string[] UsNeighbours = ["US", "CA", "PR", "VI", "GU", "AS", "MP"];

    public static string DayName(DateTimeOffset time) =>
        FormattableString.Invariant($"{DayPrefix}{time.UtcDateTime:yyyy-MM-dd}");

    public static bool HoldsInvitations(AppSettings settings, long segmentsToday) =>
        settings.RateLimits.Enabled && segmentsToday >= settings.Sms.DailyCap * InvitationShare;

    public static async Task<SmsBudget> LoadAsync(ClinicDb db, AppSettings settings, DateTimeOffset now) =>
        new(settings, await Counter.OfAsync(db, "sms-busy-until"), await Counter.OfAsync(db, DayName(now)), now);

    public static bool IsAllowed(AppSettings settings, string number) =>
        Phones.IsIn(
            number,
            settings.Sms.AllowedCountries is { Length: > 0 } listed ? listed
                : settings.Clinic.Country.Equals("US", StringComparison.OrdinalIgnoreCase) ? UsNeighbours
                : [settings.Clinic.Country]
        );

    /// <summary>Why this text cannot go at all, or null.</summary>
    public string? Refusal(OutboxItem item, Message? message)
    {
        if (message is { IsSafety: true })
        {
            return null;
        }

        var isCapped = settings.RateLimits.Enabled && today.Value >= settings.Sms.DailyCap;
        var isAbroad = item.MessageId is not null && !IsAllowed(settings, item.Address);
        return item.Urgency switch
        {
            Urgency.Safety when !(isAbroad && isCapped) => null,
            _ when isAbroad => "Their number is in a country that Sms:AllowedCountries does not list.",
            Urgency.Reply when isCapped && item.MessageId is not null =>
                "The day's limit on texts (Sms:DailyCap) was reached.",
            _ => null,
        };
    }

    public DateTimeOffset? HeldUntil(OutboxItem item) =>
        item.Urgency == Urgency.Invitation && HoldsInvitations(settings, today.Value)
            ? new DateTimeOffset(now.UtcDateTime.Date.AddDays(1))
            : null;

    /// <summary>How long until the sender is free, or null to send now. A safety text never waits; those after it wait the longer.</summary>
    public TimeSpan? WaitFor(OutboxItem item) =>
        item.Urgency != Urgency.Safety
        && TimeSpan.FromTicks(busyUntil.Value - now.UtcTicks) - Burst is { Ticks: > 0 } wait
            ? wait
            : null;

    public void Spend(string text)
    {
        var segments = SmsText.Segments(text);
        busyUntil.Value =
            Math.Max(busyUntil.Value, now.UtcTicks)
            + (long)(segments * TimeSpan.TicksPerSecond / settings.Sms.SegmentsPerSecond);
        today.Value += segments;
    }
}
