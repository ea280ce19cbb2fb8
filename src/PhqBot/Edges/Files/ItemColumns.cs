using PhqBot.Core.Content;
using PhqBot.Core.Instruments;

namespace PhqBot.Edges.Files;

/// <summary>Finds the columns that hold an instrument's items. Give <see cref="IsHeader"/> to <see cref="Table.Find"/>.</summary>
internal sealed class ItemColumns
{
    private readonly Instrument _instrument;
    private readonly ItemNames _names;
    private readonly string[]? _chosen;
    private readonly bool _isRange;
    private (int Found, string Why) _nearestMiss = (0, "");

    /// <param name="chosen">The user's own list: <c>a,b,c</c>, or <c>first..last</c>.</param>
    public ItemColumns(Instrument instrument, Catalog catalog, string? chosen = null)
    {
        _instrument = instrument;
        _names = new(instrument, catalog);
        _isRange = chosen?.Split("..") is [_, _] && !chosen.Contains(',', StringComparison.Ordinal);
        _chosen = chosen?.Split(
            _isRange ? ".." : ",",
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
        );
        if (
            _chosen is not null
            && _chosen.Distinct(StringComparer.OrdinalIgnoreCase).Count() is var count
            && (count != _chosen.Length || count != (_isRange ? 2 : Count))
        )
        {
            throw new UserException(
                $"--items must name {Count} different columns for the {instrument.Name}, as a,b,c or first..last."
            );
        }
    }

    /// <summary>What <see cref="In"/> assumed, if the user should be told.</summary>
    public string? Note { get; private set; }

    private int Count => _instrument.Items.Count;

    public bool IsHeader(IReadOnlyList<string> columns) => CompleteSets(columns).Count > 0;

    /// <summary>The error for a file in which no row passed <see cref="IsHeader"/>. It explains the row that came closest.</summary>
    public UserException NotFound() =>
        new(
            $"No header row names the {Count} items of the {_instrument.Name}. {_nearestMiss.Why}"
                + (
                    _chosen is null
                        ? "Name their columns in order with --items, as a,b,c or first..last."
                        : "Check the names after --items."
                )
        );

    /// <summary>Each item's column, in the instrument's order.</summary>
    /// <exception cref="UserException">An item has no column, or more than one.</exception>
    public IReadOnlyList<int> In(IReadOnlyList<string> columns)
    {
        var sets = CompleteSets(columns);
        var byItem = Enumerable
            .Range(1, Count)
            .Select(item => sets.SelectMany(set => set[item]).Distinct().ToList())
            .ToList();
        if (byItem.FindIndex(found => found.Count > 1) is >= 0 and var doubled)
        {
            throw new UserException(
                $"Item {doubled + 1} of the {_instrument.Name} could be {string.Join(" or ", byItem[doubled].Select(column => new Cell(columns[column]).Quoted))}. "
                    + "Give the columns different names, and choose with --items."
            );
        }

        return sets.Count > 0 ? [.. byItem.Select(found => found[0])] : throw NotFound();
    }

    // A set is the columns of one naming scheme, by item number.
    private List<ILookup<int, int>> CompleteSets(IReadOnlyList<string> columns)
    {
        if (_chosen is not null)
        {
            return ChosenSet(columns, _chosen) is { } chosen ? [chosen] : [];
        }

        var schemes = columns
            .SelectMany(
                (name, column) =>
                    _names.Readings(name).Select(reading => (reading.Scheme, reading.Item, Column: column))
            )
            .GroupBy(
                reading => reading.Scheme,
                (scheme, readings) =>
                    (Scheme: scheme, Set: readings.ToLookup(reading => reading.Item, reading => reading.Column))
            )
            .ToList();

        // Q1 is trusted only when nothing else in the header looks like this instrument's items.
        var named = schemes.Exists(each => !each.Scheme.IsBare && each.Set.Count >= Math.Min(3, Count));
        var complete = schemes.FindAll(each =>
            !(named && each.Scheme.IsBare) && IsComplete(each.Scheme, each.Set, columns)
        );
        Note = complete
            .Where(each => each.Scheme.IsBare && each.Set.Contains(Count + 1))
            .Select(each =>
                $"{new Cell(columns[each.Set[Count + 1].First()]).Quoted} was not counted. If it is an item, choose the columns with --items."
            )
            .FirstOrDefault();
        var hasOwn = complete.Exists(each => each.Scheme.Length == Count);
        return [.. complete.Where(each => !hasOwn || (each.Scheme.Length ?? Count) == Count).Select(each => each.Set)];
    }

    private bool IsComplete(NamingScheme scheme, ILookup<int, int> set, IReadOnlyList<string> columns)
    {
        var absent = Enumerable.Range(1, Count).Where(item => !set.Contains(item)).ToList();

        // Numbers from 0, or past the difficulty question, belong to some other list of questions.
        var stray = set.FirstOrDefault(item =>
            item.Key < 1 || item.Key > (scheme.IsBare ? Count + 1 : _names.LastQuestion)
        );
        if (absent.Count > 0 && set.Count > 1)
        {
            Missed(
                Count - absent.Count,
                $"Beside {new Cell(columns[set.First().First()]).Quoted} there is no column for item {string.Join(", ", absent)}. "
            );
        }
        else if (absent.Count == 0 && stray is not null)
        {
            Missed(
                Count,
                $"The numbered columns include {new Cell(columns[stray.First()]).Quoted}, so it is unclear which of them are meant. "
            );
        }

        return absent.Count == 0 && stray is null;
    }

    private ILookup<int, int>? ChosenSet(IReadOnlyList<string> columns, string[] chosen)
    {
        var plain = columns.Select(Spelling.Plain).ToList();
        var found = chosen
            .SelectMany(
                (name, index) =>
                    plain
                        .Index()
                        .Where(column => column.Item == Spelling.Plain(name))
                        .Select(column => (Item: index + 1, column.Index))
            )
            .ToLookup(each => each.Item, each => each.Index);
        if (found.Count < chosen.Length)
        {
            Missed(
                found.Count,
                $"There is no column {string.Join(", ", chosen.Where((_, index) => !found.Contains(index + 1)))}. "
            );
            return null;
        }

        if (!_isRange || found.Any(end => end.Count() > 1))
        {
            return found;
        }

        var first = found[1].First();
        var last = found[2].First();
        if (Math.Abs(last - first) + 1 != Count)
        {
            Missed(Count, $"From {chosen[0]} to {chosen[1]} there are {Math.Abs(last - first) + 1} columns. ");
            return null;
        }

        return Enumerable.Range(0, Count).ToLookup(step => step + 1, step => first + (step * Math.Sign(last - first)));
    }

    private void Missed(int found, string why) =>
        _nearestMiss = found > _nearestMiss.Found ? (found, why) : _nearestMiss;
}
