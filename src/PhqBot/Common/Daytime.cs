using NodaTime;
using NodaTime.Extensions;
using PhqBot.Common.Settings;

namespace PhqBot.Common;

/// <summary>The hours, in a patient's own zone, when the clinic may speak first.</summary>
internal sealed class Daytime(AppSettings settings)
{
    // Too close to the end, a text would be sent in time and arrive after it.
    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(30);

    public static DateOnly DateIn(DateTimeOffset time, string zone) =>
        time.ToInstant().InZone(DateTimeZoneProviders.Tzdb[zone]).Date.ToDateOnly();

    /// <summary>That time on the wall clock, whatever the clocks have done since.</summary>
    public static DateTimeOffset At(DateOnly date, TimeOnly time, string zone) =>
        date.ToLocalDate()
            .At(time.ToLocalTime())
            .InZoneLeniently(DateTimeZoneProviders.Tzdb[zone])
            .ToInstant()
            .ToDateTimeOffset();

    /// <summary>Now, if it is daytime; otherwise the next morning.</summary>
    public DateTimeOffset Next(DateTimeOffset now, string zone)
    {
        var today = DateIn(now, zone);
        var morning = At(now < End(now, zone) - Margin ? today : today.AddDays(1), settings.CheckIns.Earliest, zone);
        return morning > now ? morning : now;
    }

    public DateTimeOffset End(DateTimeOffset now, string zone) => At(DateIn(now, zone), settings.CheckIns.Latest, zone);
}
