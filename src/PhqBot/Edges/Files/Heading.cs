using System.Text.RegularExpressions;

namespace PhqBot.Edges.Files;

/// <summary>The names that one field's column goes by.</summary>
/// <param name="tiers">Comma-separated names, the surest first: "Mobile" is taken before "Phone".</param>
internal sealed partial class Heading(string label, params string[] tiers)
{
    private readonly HashSet<string>[] _tiers = [.. tiers.Select(tier => tier.Split(',').Select(Key).ToHashSet())];

    public static Heading RecordNumber { get; } =
        new(
            "record number",
            "record number, record no, mrn, patient mrn, medical record number, medical record, chart number, external id, expediente, número de expediente, historia clínica, número de historia, número de historia clínica, nhc",
            "patient id, patient number, record id, record, chart, client id, id de paciente, número de paciente, número de registro",
            "id, identifier, identificador"
        );

    public bool IsAmong(IReadOnlyList<string> columns) =>
        columns.Select(Key).Any(key => _tiers.Any(tier => tier.Contains(key)));

    /// <exception cref="UserException">Two columns fit equally well.</exception>
    public int? In(IReadOnlyList<string> columns) =>
        _tiers
            .Select(tier => columns.Index().Where(column => tier.Contains(Key(column.Item))).ToList())
            .FirstOrDefault(found => found.Count > 0) switch
        {
            null => null,
            [var only] => only.Index,
            var several => throw new UserException(
                $"The {label} could be in {string.Join(" or ", several.Select(column => new Cell(column.Item).Quoted))}. Rename or delete one of these columns."
            ),
        };

    private static string Key(string name) =>
        Spelling.Key(Filler().Replace(Number().Replace(Spelling.Plain(name), " number "), ""));

    [GeneratedRegex(@"#|(?<!\p{L})(?:numero|num|nro|nbr|n\.?o|n(?=\.?°))(?!\p{L})")]
    private static partial Regex Number();

    // A hint such as "(Y/N)" says nothing about the field, but "(home)" does.
    [GeneratedRegex(
        @"\([^()]*[/:][^()]*\)|\((?:s|optional|required|opcional)\)|(?<!\p{L})(?:de|del|of|preferred|preferido|preferida)(?!\p{L})"
    )]
    private static partial Regex Filler();
}
