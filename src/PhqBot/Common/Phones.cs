using PhoneNumbers;

namespace PhqBot.Common;

internal static class Phones
{
    private static PhoneNumberUtil Numbers => PhoneNumberUtil.GetInstance();

    public static bool IsCountry(string code) => Numbers.GetCountryCodeForRegion(code.ToUpperInvariant()) != 0;

    /// <summary>The number in E.164 form, or null if it is not a whole, real number that could take a text.</summary>
    public static string? Parse(string typed, string country)
    {
        // The library would read letters as keypad digits, and so turn "2.02556E+09" into somebody's number.
        if (typed.Any(char.IsLetter))
        {
            return null;
        }

        // A spreadsheet drops the plus from a number that has its country code.
        var number = new[] { typed, "+" + typed }
            .Select(text => Read(text, country))
            .FirstOrDefault(read => read is { HasExtension: false } && Numbers.IsValidNumber(read));
        return number is null ? null : Numbers.Format(number, PhoneNumberFormat.E164);
    }

    /// <summary>The numbers in what someone typed, such as "Sam, 202-555-0142", in E.164 form.</summary>
    public static IEnumerable<string> FindIn(string text, string country) =>
        Numbers
            .FindNumbers(text, country.ToUpperInvariant())
            .Select(found => Numbers.Format(found.Number, PhoneNumberFormat.E164));

    public static string Display(string e164, string country) =>
        Read(e164, country) is { } number && e164.StartsWith('+')
            ? Numbers.Format(
                number,
                number.CountryCode == Numbers.GetCountryCodeForRegion(country.ToUpperInvariant())
                    ? PhoneNumberFormat.NATIONAL
                    : PhoneNumberFormat.INTERNATIONAL
            )
            : e164;

    /// <summary>By country and not by calling code: +1 also covers islands that toll fraud favours.</summary>
    public static bool IsIn(string e164, IEnumerable<string> countries) =>
        Read(e164, "US") is { } number
        && countries.Contains(
            Numbers.GetRegionCodeForNumber(number) ?? Numbers.GetRegionCodeForCountryCode(number.CountryCode),
            StringComparer.OrdinalIgnoreCase
        );

    /// <summary>555-0100 to 555-0199, which belong to nobody.</summary>
    public static bool IsMadeUp(string e164) =>
        e164.Length == 12 && e164.StartsWith("+1", StringComparison.Ordinal) && e164[5..10] == "55501";

    private static PhoneNumber? Read(string text, string country)
    {
        try
        {
            return Numbers.Parse(text, country.ToUpperInvariant());
        }
        catch (NumberParseException)
        {
            return null;
        }
    }
}
