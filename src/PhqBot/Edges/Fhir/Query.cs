using System.Globalization;

namespace PhqBot.Edges.Fhir;

/// <summary>A request's parameters. One that is not supported is refused, since ignoring it could return another patient's results.</summary>
internal sealed class Query
{
    public const string CursorName = "_cursor";
    private const int LargestPage = 1000;

    private static readonly string[] JsonFormats =
    [
        "json",
        "application/json",
        "application/fhir+json",
        "application/json+fhir",
    ];
    private readonly IQueryCollection _given;

    public Query(HttpRequest request, params IEnumerable<string> supported)
    {
        _given = request.Query;
        string[] known = [.. supported, "_format", "_pretty"];
        foreach (var (name, values) in _given)
        {
            RefusalException.ThrowIfAny(
                (
                    "",
                    known.Contains(name),
                    $"The parameter '{InputParser.Tidy(name)}' is not supported here. Use: {string.Join(", ", known.Except([CursorName]))}."
                )
            );
            RefusalException.ThrowIfAny(
                (name, !values.Any(string.IsNullOrWhiteSpace), $"The parameter '{name}' needs a value.")
            );
        }

        // A plus sign that a client left unescaped arrives as a space.
        var accepted = request.GetTypedHeaders().Accept;
        var takesJson = One("_format") is { } format
            ? JsonFormats.Contains(format.Split(';')[0].Trim().Replace(' ', '+'), StringComparer.OrdinalIgnoreCase)
            : accepted.Count == 0
                || accepted.Any(type =>
                    type.MatchesAllSubTypes
                    || JsonFormats.Contains(type.MediaType.Value, StringComparer.OrdinalIgnoreCase)
                );
        if (!takesJson)
        {
            throw new BadHttpRequestException(
                "Only JSON is served: leave out _format, and accept application/fhir+json.",
                StatusCodes.Status406NotAcceptable
            );
        }

        IsPretty = One("_pretty") == "true";
        Count =
            int.TryParse(One("_count") ?? "100", NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            && count > 0
                ? Math.Min(count, LargestPage)
                : throw RefusalException.Of("_count", "The parameter '_count' must be a whole number from 1.");
    }

    public bool IsPretty { get; }

    public int Count { get; }

    public string? One(string name) =>
        _given[name].Count <= 1
            ? _given[name]
            : throw RefusalException.Of(name, $"Give the parameter '{name}' only once.");

    public IEnumerable<string> All(params string[] names) => names.SelectMany(name => _given[name].OfType<string>());

    /// <summary>A list for each time that one of these parameters was given. Every list must have a match.</summary>
    public List<List<Token>> Tokens(params string[] names) => [.. All(names).Select(Parse)];

    /// <summary>A test of the parameter, which passes anything if it was not given.</summary>
    public Func<Term, bool> Filter(string name)
    {
        var wanted = Tokens(name);
        return term => wanted.All(any => any.Exists(token => token.Matches(term)));
    }

    /// <summary>Splits at commas and bars, but not at those after a backslash.</summary>
    private static List<Token> Parse(string text)
    {
        List<Token> tokens = [];
        var system = (string?)null;
        var value = "";
        for (var at = 0; at <= text.Length; at++)
        {
            if (at == text.Length || text[at] == ',')
            {
                tokens.Add(new(system, value == "" && system is not null ? null : value));
                system = null;
                value = "";
            }
            else if (text[at] == '|' && system is null)
            {
                system = value;
                value = "";
            }
            else
            {
                value += text.AsSpan(at) is ['\\', '\\' or '|' or ',' or '$', ..] ? text[++at] : text[at];
            }
        }

        return tokens;
    }
}
