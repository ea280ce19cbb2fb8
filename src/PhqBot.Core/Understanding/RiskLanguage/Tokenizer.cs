using System.Globalization;
using System.Text;

namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>Cuts one message into words, each of which remembers its place in the original text.</summary>
internal sealed class Tokenizer
{
    private readonly List<Token> _tokens = [];
    private readonly string _text;
    private readonly Lexicon _lexicon;
    private Break _pending = Break.Stop;

    private Tokenizer(string text, Lexicon lexicon) => (_text, _lexicon) = (text, lexicon);

    private enum Kind
    {
        Letter,
        Digit,

        /// <summary>An apostrophe, an accent or an invisible character: part of whatever it touches.</summary>
        Silent,

        /// <summary>A symbol that may stand for a letter.</summary>
        Mask,
        Other,
    }

    public static Token[] Read(string text, Lexicon lexicon)
    {
        var tokenizer = new Tokenizer(text, lexicon);
        tokenizer.Scan();
        return
        [
            .. BrokenWords
                .Mend(tokenizer._tokens, lexicon)
                .Select(token =>
                    token with
                    {
                        IsFiller = Array.Exists(token.Readings, lexicon.Fillers.Contains),
                        StopsGap = Array.Exists(token.Readings, lexicon.GapStops.Contains),
                    }
                ),
        ];
    }

    private void Scan()
    {
        for (var at = 0; at < _text.Length; )
        {
            var end = EndOfRun(at, _text.Length, static kind => kind != Kind.Other);
            if (end == at)
            {
                at = AddSymbol(at);
                continue;
            }

            if (!TryAddDisguised(at, end))
            {
                AddPlain(at, end);
            }

            at = end;
        }
    }

    /// <summary>"k1ll" and "d*e" are one word each, but "2kids" and "help!now" are two.</summary>
    private bool TryAddDisguised(int start, int end)
    {
        var last = start + _text.AsSpan(start, end - start).TrimEnd('!').Length;
        if (EndOfRun(start, last, static kind => kind is Kind.Letter or Kind.Silent) == last)
        {
            return false;
        }

        var word = Fold(start, last);
        if (_lexicon.Unmask(word) is not [_, ..] readings)
        {
            return false;
        }

        Add(start, last, word, readings);
        AddPlain(last, end);
        return true;
    }

    private void AddPlain(int start, int limit)
    {
        while (start < limit)
        {
            var end = KindAt(start, out _) switch
            {
                Kind.Letter => EndOfRun(start, limit, static kind => kind is Kind.Letter or Kind.Silent),
                Kind.Digit => EndOfRun(start, limit, static kind => kind is Kind.Digit or Kind.Silent),
                _ => start,
            };
            if (end == start)
            {
                start = AddSymbol(start);
                continue;
            }

            var word = Fold(start, end);
            Add(start, end, word, _lexicon.Read(word));
            start = end;
        }
    }

    private int AddSymbol(int at)
    {
        KindAt(at, out var rune);
        var end = at + rune.Utf16SequenceLength;
        if (Rune.GetUnicodeCategory(rune) == UnicodeCategory.OtherSymbol)
        {
            Note(Break.Pause);
            if (_lexicon.Exact(rune.ToString()) is [_, ..] readings)
            {
                Add(at, end, rune.ToString(), readings);
                Note(Break.Pause);
            }

            return end;
        }

        Note(
            rune.Value switch
            {
                '.' when IsAt(at - 1, '.') || IsAt(end, '.') => Break.Pause,
                // A sentence of one word is emphasis: "I. Want. To. Die."
                '.' or '!' or '?' or ';' => _tokens is [.., { Before: Break.None }] ? Break.Stop : Break.Pause,
                ',' or ':' or '(' or ')' or '\n' or '\r' or '…' or '—' or '–' or '¿' or '¡' => Break.Pause,
                '-' when IsAt(at - 1, ' ') || IsAt(end, ' ') => Break.Pause,
                _ => Break.None,
            }
        );
        return end;
    }

    private void Add(int start, int end, string word, int[] readings)
    {
        _tokens.Add(new Token(start, end, _pending, word, readings));
        _pending = Break.None;
    }

    private void Note(Break found) => _pending = found > _pending ? found : _pending;

    private bool IsAt(int at, char wanted) => at >= 0 && at < _text.Length && _text[at] == wanted;

    private string Fold(int start, int end) => Lexicon.Plain(_text[start..end]);

    private int EndOfRun(int at, int limit, Func<Kind, bool> belongs)
    {
        while (at < limit && belongs(KindAt(at, out var rune)))
        {
            at += rune.Utf16SequenceLength;
        }

        return at;
    }

    private Kind KindAt(int at, out Rune rune)
    {
        Rune.DecodeFromUtf16(_text.AsSpan(at), out rune, out _);
        return rune.Value switch
        {
            '\'' or '’' or '‘' or '`' or '´' or 'ʼ' or '′' => Kind.Silent,
            '*' or '@' or '$' or '!' or '#' => Kind.Mask,
            _ when Rune.IsLetter(rune) => Kind.Letter,
            _ => Rune.GetUnicodeCategory(rune) switch
            {
                UnicodeCategory.DecimalDigitNumber => Kind.Digit,
                UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format =>
                    Kind.Silent,
                _ => Kind.Other,
            },
        };
    }
}
