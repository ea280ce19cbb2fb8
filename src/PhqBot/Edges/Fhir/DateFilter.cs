using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Fhir;

/// <summary>A date parameter. A date stands for all of its year, month, day, minute or second, in the clinic's zone unless it has an offset.</summary>
internal static partial class DateFilter
{
    private const string Expected =
        "A date must be one value such as 2027, 2027-01, ge2027-01-12 or lt2027-01-12T10:00:00-05:00, with no prefix but eq, ne, gt, ge, lt, le, sa or eb.";

    public static IQueryable<Screening> Apply(IQueryable<Screening> screenings, string text, DateTimeZone clinicZone)
    {
        var date = Form().Match(text);
        var (from, until) = SpanOf(date, clinicZone) ?? throw RefusalException.Of("date", Expected);
        return date.Groups["prefix"].Value switch
        {
            "ge" => screenings.Where(screening => screening.StartedAt >= from),
            "gt" or "sa" => screenings.Where(screening => screening.StartedAt >= until),
            "le" => screenings.Where(screening => screening.StartedAt < until),
            "lt" or "eb" => screenings.Where(screening => screening.StartedAt < from),
            "ne" => screenings.Where(screening => screening.StartedAt < from || screening.StartedAt >= until),
            _ => screenings.Where(screening => screening.StartedAt >= from && screening.StartedAt < until),
        };
    }

    private static (DateTimeOffset From, DateTimeOffset Until)? SpanOf(Match date, DateTimeZone clinicZone)
    {
        if (!date.Success)
        {
            return null;
        }

        try
        {
            var fraction = date.Groups["fraction"].Value;
            var start = new LocalDateTime(
                Part("year"),
                Part("month", 1),
                Part("day", 1),
                Part("hour"),
                Part("minute"),
                Part("second"),
                Number(fraction.PadRight(3, '0')[..3])
            );
            var length = fraction.Length switch
            {
                1 => Period.FromMilliseconds(100),
                2 => Period.FromMilliseconds(10),
                > 2 => Period.FromMilliseconds(1),
                _ when Has("second") => Period.FromSeconds(1),
                _ when Has("minute") => Period.FromMinutes(1),
                _ when Has("day") => Period.FromDays(1),
                _ when Has("month") => Period.FromMonths(1),
                _ => Period.FromYears(1),
            };
            var offset = Offset.FromSeconds(
                (date.Groups["sign"].Value == "-" ? -60 : 60) * ((Part("hours") * 60) + Part("minutes"))
            );
            var zone = Has("zone") ? DateTimeZone.ForOffset(offset) : clinicZone;

            // Clients send 0001-01-01 and 9999-12-31 for "no limit", and those can fall outside the calendar.
            return start.Year switch
            {
                1 => (DateTimeOffset.MinValue, DateTimeOffset.MinValue),
                9999 => (DateTimeOffset.MaxValue, DateTimeOffset.MaxValue),
                _ => (
                    start.InZoneLeniently(zone).ToInstant().ToDateTimeOffset(),
                    (start + length).InZoneLeniently(zone).ToInstant().ToDateTimeOffset()
                ),
            };
        }
        catch (ArgumentOutOfRangeException)
        {
            return null;
        }

        bool Has(string name) => date.Groups[name].Success;
        int Part(string name, int otherwise = 0) => Has(name) ? Number(date.Groups[name].Value) : otherwise;
        static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
    }

    // A space stands for a plus sign that the client left unescaped.
    [GeneratedRegex(
        """
            ^(?<prefix>eq|ne|gt|ge|lt|le|sa|eb)?
            (?!0000)(?<year>[0-9]{4})(-(?<month>[0-9]{2})(-(?<day>[0-9]{2})
            (T(?<hour>[0-9]{2}):(?<minute>[0-9]{2})(:(?<second>[0-9]{2})(\.(?<fraction>[0-9]+))?)?
            (?<zone>Z|(?<sign>[-+\x20])(?<hours>[0-9]{2}):(?<minutes>[0-5][0-9]))?)?)?)?\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Form();
}
