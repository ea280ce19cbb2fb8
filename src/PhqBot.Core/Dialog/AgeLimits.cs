using System.Globalization;

namespace PhqBot.Core.Dialog;

/// <summary>The youngest age at which a clinic asks each instrument.</summary>
public sealed class AgeLimits
{
    private const string EveryInstrument = "";
    private const int Highest = 99;
    private readonly Dictionary<string, int> _youngest = new(StringComparer.OrdinalIgnoreCase);

    private AgeLimits() { }

    /// <summary>Everyone is asked.</summary>
    public static AgeLimits None { get; } = new();

    /// <summary>The instruments that have a limit of their own.</summary>
    public IEnumerable<string> Instruments => _youngest.Keys.Where(id => id != EveryInstrument);

    /// <param name="entries">Such as <c>gad-7=13</c>. A bare <c>12</c> is for every instrument that is not named.</param>
    /// <returns>Null if one is malformed or repeated.</returns>
    public static AgeLimits? Parse(IEnumerable<string> entries)
    {
        var limits = new AgeLimits();
        foreach (var entry in entries)
        {
            var parts = entry.Split('=', 2, StringSplitOptions.TrimEntries);
            var instrument = parts.Length == 2 ? parts[0] : EveryInstrument;
            if (!int.TryParse(parts[^1], NumberStyles.None, CultureInfo.InvariantCulture, out var age) || age > Highest)
            {
                return null;
            }

            if (!limits._youngest.TryAdd(instrument, age))
            {
                return null;
            }
        }

        return limits;
    }

    /// <returns>0 if there is no limit.</returns>
    public int YoungestFor(string instrument) =>
        _youngest.TryGetValue(instrument, out var age) ? age : _youngest.GetValueOrDefault(EveryInstrument);

    /// <param name="age">Null if it is not known, which bars nobody.</param>
    public bool Allows(string instrument, int? age) => age is null || age >= YoungestFor(instrument);
}
