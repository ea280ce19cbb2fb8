namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>
/// Every word of the risk vocabulary, numbered, and the ways in which a typed word may be one of them.
/// A word that is listed is only ever itself. It is filled while the vocabulary loads and only read afterwards.
/// </summary>
internal sealed class Lexicon
{
    /// <summary>The reading that every number has, beside its own.</summary>
    public const int AnyNumber = 0;

    /// <summary>No guess is made about anything longer, which keeps the time linear.</summary>
    public const int LongestWord = 48;

    private readonly Dictionary<string, int[]> _words = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int[]> _squeezed = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int[]> _squeezedKeys = new(StringComparer.Ordinal);
    private readonly List<(IReadOnlyList<(string From, string To)> Rules, Dictionary<string, int[]> Words)> _sounds =
    [];
    private readonly Dictionary<char, string[]> _keysByInitial = [];
    private readonly HashSet<string> _keys = new(StringComparer.Ordinal);

    public HashSet<int> Fillers { get; } = [];

    public HashSet<int> GapStops { get; } = [];

    /// <summary>The form in which words are compared: folded, and without apostrophes.</summary>
    public static string Plain(string word) => Folding.Fold(word).Replace("'", "", StringComparison.Ordinal);

    public int Add(string word)
    {
        if (!_words.TryGetValue(word, out var readings))
        {
            var number = _words.Count + 1;
            _words[word] = readings = IsNumber(word) ? [number, AnyNumber] : [number];
            Append(_squeezed, Letters.Squeeze(word), number);
        }

        return readings[0];
    }

    /// <summary>Adds a word that is worth recognising through typos, masks and misplaced spaces.</summary>
    public void AddKey(string word)
    {
        if (_keys.Add(word))
        {
            Append(_squeezedKeys, Letters.Squeeze(word), Add(word));
            _keysByInitial[word[0]] = [.. _keysByInitial.GetValueOrDefault(word[0], []), word];
        }
    }

    /// <summary>Lets one language's words be recognised when they are spelled by ear.</summary>
    public void AddSounds(IReadOnlyList<(string From, string To)> rules, IEnumerable<string> words)
    {
        var bySound = new Dictionary<string, int[]>(StringComparer.Ordinal);
        foreach (var word in words)
        {
            Append(bySound, Letters.Sound(word, rules), Add(word));
        }

        _sounds.Add((rules, bySound));
    }

    public bool IsKey(string word) => _keys.Contains(word);

    public int[] Exact(string word) => _words.GetValueOrDefault(word, []);

    /// <summary>What a word of letters alone, or of digits alone, may be.</summary>
    public int[] Read(string word)
    {
        if (_words.TryGetValue(word, out var readings))
        {
            return readings;
        }

        if (IsNumber(word))
        {
            return [AnyNumber];
        }

        // One doubled letter often makes another real word, so it is forgiven only in key words.
        if (
            (Misspelling.IsStretched(word) ? _squeezed : _squeezedKeys).TryGetValue(Letters.Squeeze(word), out readings)
        )
        {
            return readings;
        }

        if (word.Length is < 4 or > LongestWord)
        {
            return [];
        }

        foreach (var (rules, words) in _sounds)
        {
            if (words.TryGetValue(Letters.Sound(word, rules), out readings))
            {
                return readings;
            }
        }

        return KeysLike(word, Misspelling.IsTypoOf);
    }

    /// <summary>What a word with digits or symbols for some of its letters may be.</summary>
    public int[] Unmask(string word)
    {
        // "*die*" and "die*" are emphasis and a correction, not masks, and "10g" is an amount.
        if (
            word.Length is < 3 or > LongestWord
            || !word.Any(char.IsLetter)
            || IsNumber(word[..2])
            || (word.Trim('*', '#') is { Length: > 2 } bare && _words.ContainsKey(bare))
        )
        {
            return [];
        }

        var letters = Misspelling.Unleet(word, one: 'i');
        return _words.GetValueOrDefault(letters)
            ?? _words.GetValueOrDefault(Misspelling.Unleet(word, one: 'l'))
            ?? KeysLike(Misspelling.Unleet(word, one: '*'), Misspelling.IsMaskOf);
    }

    /// <summary>The listed words that were run together to make this one, or none. One of them must be a key word.</summary>
    public IReadOnlyList<string> Separate(string text)
    {
        if (text.Length is < 3 or > LongestWord)
        {
            return [];
        }

        if (_words.ContainsKey(text))
        {
            return [text];
        }

        // fewest[n] words make up the first n letters, and the last of them starts at cut[n].
        Span<int> fewest = stackalloc int[text.Length + 1];
        Span<int> cut = stackalloc int[text.Length + 1];
        var words = _words.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var start = 0; start < text.Length; start++)
        {
            if (start > 0 && fewest[start] == 0)
            {
                continue;
            }

            // A single letter is too easy to find inside a real word, except in "iwant" and "voyamorir".
            var shortest =
                (text[start] == 'a' || (text[start] == 'i' && start == 0)) && start + 1 < text.Length ? 1 : 2;
            for (var end = start + shortest; end <= text.Length; end++)
            {
                if ((fewest[end] == 0 || fewest[start] + 1 < fewest[end]) && words.ContainsKey(text.AsSpan(start..end)))
                {
                    fewest[end] = fewest[start] + 1;
                    cut[end] = start;
                }
            }
        }

        List<string> parts = [];
        for (var end = text.Length; fewest[end] > 0; end = cut[end])
        {
            parts.Insert(0, text[cut[end]..end]);
        }

        // Too many words merely begin with a short one: "dieta", "cutoff".
        return parts.Exists(part => IsKey(part) && (part.Length > 3 || part == parts[^1])) ? parts : [];
    }

    private int[] KeysLike(string word, Func<string, string, bool> isLike)
    {
        int[] found = [];
        if (_keysByInitial.TryGetValue(word[0], out var keys))
        {
            foreach (var key in keys)
            {
                found = isLike(word, key) ? [.. found, _words[key][0]] : found;
            }
        }

        return found;
    }

    private static bool IsNumber(string word) => word.Length > 0 && !word.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static void Append(Dictionary<string, int[]> index, string key, int word) =>
        index[key] = [.. index.GetValueOrDefault(key, []), word];
}
