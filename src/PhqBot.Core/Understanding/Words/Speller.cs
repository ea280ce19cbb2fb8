using PhqBot.Core.Content;

namespace PhqBot.Core.Understanding.Words;

/// <summary>
/// Mends texting spellings and typos. A typo is mended only towards a listed word, and a word that any
/// vocabulary holds, or that is listed as real, is never touched: "severe" does not become "several".
/// </summary>
internal sealed class Speller
{
    private const int LongestWord = 32;
    private readonly HashSet<string> _real = [];
    private readonly Dictionary<string, List<string>> _written = [];
    private readonly Dictionary<string, List<string>> _alone = [];
    private readonly Dictionary<string, List<string>> _runTogether = [];
    private readonly List<(string From, string To)> _sounds = [];
    private readonly HashSet<string> _targets = [];
    private readonly Lazy<ILookup<string, string>> _targetsBySound;

    public Speller() => _targetsBySound = new(() => _targets.ToLookup(SoundOf));

    public void Know(IEnumerable<string> words) => _real.UnionWith(words);

    public bool Knows(string word) => _real.Contains(word);

    /// <summary>Lets "notatall" be read as the phrase.</summary>
    public void AllowRunTogether(List<string> words)
    {
        if (words.Count > 1 && string.Concat(words) is { Length: >= 5 } joined)
        {
            _runTogether.TryAdd(joined, words);
        }
    }

    public void Load(Yaml spelling, Patterns patterns)
    {
        foreach (var (key, section) in spelling.Only("written", "alone", "mend", "sounds", "real").Entries)
        {
            switch (key)
            {
                case "written" or "alone":
                    LoadSpellings(section, patterns, key == "alone" ? _alone : _written);
                    break;
                case "mend":
                    _targets.UnionWith(patterns.Expand(section).SelectMany(words => words));
                    Know(_targets);
                    break;
                case "sounds":
                    _sounds.AddRange(
                        section.Entries.Select(entry =>
                            (Folding.Fold(entry.Key), Folding.Fold(entry.Value.Text).Trim('-'))
                        )
                    );
                    break;
                default:
                    Know(patterns.Expand(section).SelectMany(words => words));
                    break;
            }
        }
    }

    public List<string> Mend(List<string> tokens)
    {
        if (tokens is [_] or [_, Tokenizer.FullStop] && _alone.TryGetValue(tokens[0], out var meant))
        {
            return [.. meant];
        }

        List<string> mended = new(tokens.Count);
        foreach (var token in tokens)
        {
            mended.AddRange(Listed(token) ?? Guessed(token) ?? [token]);
        }

        return mended;
    }

    private static void LoadSpellings(Yaml section, Patterns patterns, Dictionary<string, List<string>> spellings)
    {
        foreach (var (meant, forms) in section.Entries)
        {
            foreach (var form in patterns.Expand(forms))
            {
                spellings[
                    form is [var word]
                        ? word
                        : throw forms.Fault($"a spelling is one word, not '{string.Join(' ', form)}'.")
                ] = Tokenizer.Split(meant);
            }
        }
    }

    private List<string>? Listed(string word) =>
        _written.GetValueOrDefault(word) ?? (_real.Contains(word) ? [word] : _runTogether.GetValueOrDefault(word));

    private List<string>? Guessed(string word)
    {
        if (word.Length is < 3 or > LongestWord || !word.All(char.IsLetter))
        {
            return null;
        }

        if (Unstretched(word).Select(Listed).FirstOrDefault(listed => listed is not null) is { } plain)
        {
            return plain;
        }

        // A typo that is as near to one word as to another is left alone.
        List<string> near = [.. _targetsBySound.Value[SoundOf(word)]];
        near = near.Count > 0 ? near : [.. _targets.Where(target => IsOneSlipFrom(word, target))];
        return near.Count == 1 ? Listed(near[0]) : null;
    }

    /// <summary>"Nooo", "allll" and "yess", without the letters that were held down.</summary>
    private static IEnumerable<string> Unstretched(string word)
    {
        if (
            word[^1] == word[^2]
            || Enumerable.Range(2, word.Length - 2).Any(at => word[at] == word[at - 1] && word[at] == word[at - 2])
        )
        {
            yield return Letters.Squeeze(word, longest: 2);
            yield return Letters.Squeeze(word);
        }
    }

    private string SoundOf(string word) => Letters.Squeeze(Letters.Sound(word, _sounds));

    /// <summary>Two letters swapped; from five letters, one added or dropped; from six, one wrong. The first letter must be right.</summary>
    private static bool IsOneSlipFrom(string word, string target)
    {
        if (word[0] != target[0] || !Letters.IsWithin(word, target, slips: 1))
        {
            return false;
        }

        var isSwap = word.Order().SequenceEqual(target.Order());
        return isSwap || target.Length >= (word.Length == target.Length ? 6 : 5);
    }
}
