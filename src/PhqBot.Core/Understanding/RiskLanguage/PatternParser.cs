using System.Globalization;
using PhqBot.Core.Content;

namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>Reads the notation of one pattern, which docs/risk.md describes.</summary>
internal sealed class PatternParser
{
    private const int LongestGap = 4;
    private const int MostRepeats = 6;
    private const int DeepestNesting = 20;
    private const string Operators = "|/()?*!&";

    private readonly Yaml _source;
    private readonly string _text;
    private readonly Func<string, Yaml, Pattern> _named;
    private int _at;
    private int _depth;

    private PatternParser(Yaml source, Func<string, Yaml, Pattern> named) =>
        (_source, _text, _named) = (source, source.Text, named);

    /// <param name="named">Gives the pattern for a word, a stem with its endings, or a class.</param>
    public static Pattern Parse(Yaml source, Func<string, Yaml, Pattern> named)
    {
        var parser = new PatternParser(source, named);
        var pattern = parser.Phrases();
        return parser.Next is null ? pattern : throw source.Fault("there is a ')' without a '('.");
    }

    private char? Next
    {
        get
        {
            while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
            {
                _at++;
            }

            return _at < _text.Length ? _text[_at] : null;
        }
    }

    private Pattern Phrases() => OneOf('|', Phrase);

    private Pattern OneOf(char separator, Func<Pattern> read)
    {
        List<Pattern> options = [read()];
        while (Take(separator))
        {
            options.Add(read());
        }

        return Choice.Of(options);
    }

    private Pattern Phrase()
    {
        List<Pattern> parts = [Part()];
        while (Next is not (null or '|' or ')'))
        {
            parts.Add(Part());
        }

        return parts is [var only] ? only : new Pattern.Sequence([.. parts]);
    }

    private Pattern Part()
    {
        if (Take('&'))
        {
            return new Pattern.Ahead(Repeated(), true);
        }

        return Take('!') ? new Pattern.Ahead(Repeated(), false) : Repeated();
    }

    private Pattern Repeated()
    {
        var part = OneOf('/', Term);
        if (Take('?'))
        {
            return new Pattern.Repeat(part, 1);
        }

        return Take('*') ? new Pattern.Repeat(part, MostRepeats) : part;
    }

    private Pattern Term()
    {
        if (Take('('))
        {
            var group =
                ++_depth <= DeepestNesting ? Phrases() : throw _source.Fault("the brackets are nested too deeply.");
            _depth--;
            return Take(')') ? group : throw _source.Fault("there is a '(' without a ')'.");
        }

        var start = _at;
        while (
            _at < _text.Length
            && !char.IsWhiteSpace(_text[_at])
            && !Operators.Contains(_text[_at], StringComparison.Ordinal)
        )
        {
            _at++;
        }

        return _text[start.._at] switch
        {
            "" => throw _source.Fault($"a word is missing after '{_text[Math.Max(0, start - 30)..start].Trim()}'."),
            "_" => new Pattern.AnyWord(),
            "..." => new Pattern.Repeat(new Pattern.AnyWord(), LongestGap),
            "<edge>" => new Pattern.ClauseEdge(),
            "<number>" => new Pattern.Word([Lexicon.AnyNumber]),
            [.. var digits, '+'] when int.TryParse(digits, CultureInfo.InvariantCulture, out var least) =>
                new Pattern.AtLeast(least),
            var name => _named(name, _source),
        };
    }

    private bool Take(char wanted)
    {
        var found = Next == wanted;
        _at += found ? 1 : 0;
        return found;
    }
}
