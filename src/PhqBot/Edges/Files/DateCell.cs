using System.Globalization;
using System.Text.RegularExpressions;

namespace PhqBot.Edges.Files;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>A cell read as a date. An empty cell has neither a date nor a fault.</summary>
/// <param name="Offset">From UTC, where the cell states one.</param>
/// <param name="Fault">A sentence to follow <see cref="Table.Place"/>.</param>
internal sealed partial record DateCell(
    DateOnly? Date,
    TimeOnly? Time = null,
    TimeSpan? Offset = null,
    string? Fault = null
)
{
    private static readonly string[] Months =
    [
        "january enero",
        "february febrero",
        "march marzo",
        "april abril",
        "may mayo",
        "june junio",
        "july julio",
        "august agosto",
        "september septiembre setiembre",
        "october octubre",
        "november noviembre",
        "december diciembre",
    ];

    /// <param name="order">How to read 01/02/2024. Without it, such a date is a fault.</param>
    public static DateCell Read(Cell cell, DateOrder? order = null)
    {
        if (cell.IsEmpty)
        {
            return new(Date: null);
        }

        var text = Spelling.Plain(cell.Text);
        var clock = Clock().Match(text);
        var parts = Part()
            .Matches(clock.Success ? text[..clock.Index] : text)
            .Select(part => part.Value)
            .Where(part => part is not ("de" or "del" or "of" or "st" or "nd" or "rd" or "th"))
            .ToArray();
        parts = parts is [var weekday, _, _, _] && Weekday().IsMatch(weekday) ? parts[1..] : parts;
        DateOnly?[] readings = parts switch
        {
            [{ Length: 8 } packed] => [DateOf(packed[..4], packed[4..6], packed[6..])],
            [{ Length: 4 } year, var month, var day] when char.IsAsciiDigit(year[0]) => [DateOf(year, month, day)],
            [var first, var second, var year] => (
                char.IsAsciiDigit(first[0]) && char.IsAsciiDigit(second[0]) ? order : null
            ) switch
            {
                DateOrder.DayFirst => [DateOf(year, second, first)],
                DateOrder.MonthFirst => [DateOf(year, first, second)],
                _ => [DateOf(year, second, first), DateOf(year, first, second)],
            },
            _ => [],
        };
        return readings.OfType<DateOnly>().Distinct().ToArray() switch
        {
            [var date] => clock.Success ? At(date, clock) ?? Faulty("has a time that does not exist.") : new(date),
            [var one, var other] => Faulty(
                $"could be {one:O} or {other:O}. Write it that way, or say whether the day or the month comes first."
            ),
            _ => Faulty(
                $"is not a date with a four-digit year{(order is null ? "" : " in the order given")}. Write it like 2024-01-31."
            ),
        };

        DateCell Faulty(string why) => new(null, Fault: $"{cell.Quoted} {why}");
    }

    private static DateOnly? DateOf(string year, string month, string day)
    {
        var named =
            month.Length < 3
                ? -1
                : Array.FindIndex(Months, names => $" {names}".Contains($" {month}", StringComparison.Ordinal));
        var text = $"{year}-{(named < 0 ? month : named + 1)}-{day}";
        return DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;
    }

    private static DateCell? At(DateOnly date, Match clock)
    {
        var half = clock.Groups["half"].Success ? $" {clock.Groups["half"]}m" : "";
        if (!TimeOnly.TryParse(clock.Groups["time"].Value + half, CultureInfo.InvariantCulture, out var time))
        {
            return null;
        }

        var offset = new TimeSpan(Number("hours"), Number("minutes"), 0);
        return new(
            date,
            time,
            clock.Groups["zone"].Value switch
            {
                "" => null,
                ['-', ..] => -offset,
                _ => offset,
            }
        );

        int Number(string group) => int.Parse("0" + clock.Groups[group].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        @"[t ](?<time>[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?) ?((?<half>[ap])\.? ?m\.?)? ?(?<zone>z|utc|[+-](?<hours>0[0-9]|1[0-3]|14(?!:?[1-5]|:?0[1-9]))(:?(?<minutes>[0-5][0-9]))?)?$"
    )]
    private static partial Regex Clock();

    [GeneratedRegex(@"^(?:mon|tue|wed|thu|fri|sat|sun|lun|mar(?:tes)?$|mie|jue|vie|sab|dom)\p{L}*$")]
    private static partial Regex Weekday();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Part();
}
