using System.Globalization;

namespace PhqBot.Common;

/// <summary>The clinic's opening hours through the week.</summary>
internal sealed class ClinicHours(IReadOnlyList<(DayOfWeek Day, TimeOnly From, TimeOnly To)> spans)
{
    private static readonly string[] Days = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];

    /// <summary>What a working day is taken to be where no hours are set.</summary>
    public static ClinicHours Weekdays { get; } = Parse("Mon-Fri 09:00-17:00")!;

    /// <summary>Reads <c>Mon-Fri 08:00-17:00; Sat 09:00-12:00</c>; null if it is anything else.</summary>
    public static ClinicHours? Parse(string text)
    {
        List<(DayOfWeek, TimeOnly, TimeOnly)> spans = [];
        foreach (
            var part in text.ToLowerInvariant()
                .Replace('–', '-')
                .Split([';', ','], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        )
        {
            if (
                part.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries)
                    is not [.. { Length: 1 or 2 } days, var opens, var closes]
                || (Array.IndexOf(Days, days[0]), Array.IndexOf(Days, days[^1]), Time(opens), Time(closes))
                    is not
                    (>= 0 and var first, >= 0 and var last, { } from, { } to)
                || from >= to
            )
            {
                return null;
            }

            spans.AddRange(
                Enumerable.Range(first, ((last - first + 7) % 7) + 1).Select(day => ((DayOfWeek)(day % 7), from, to))
            );
        }

        return spans.Count == 0 ? null : new(spans);
    }

    public bool IsOpen(DateTimeOffset now, string zone)
    {
        var today = Daytime.DateIn(now, zone);
        return spans.Any(span =>
            span.Day == today.DayOfWeek
            && Daytime.At(today, span.From, zone) <= now
            && now < Daytime.At(today, span.To, zone)
        );
    }

    /// <summary>The same time of day, so many working days on.</summary>
    public DateTimeOffset AddWorkingDays(
        DateTimeOffset start,
        int days,
        string zone,
        IReadOnlySet<DateOnly> closedDates
    )
    {
        var time = start;
        while (days > 0)
        {
            time = time.AddDays(1);
            var date = Daytime.DateIn(time, zone);
            days -= !closedDates.Contains(date) && spans.Any(span => span.Day == date.DayOfWeek) ? 1 : 0;
        }

        return time;
    }

    private static TimeOnly? Time(string text)
    {
        if (text == "24:00")
        {
            return TimeOnly.MaxValue;
        }

        return TimeOnly.TryParseExact(text, "H:mm", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            ? time
            : null;
    }
}
