namespace PhqBot.Core.Understanding.Words;

/// <summary>Phrases and what each means, as a tree of words: finding one takes no longer however many there are.</summary>
internal sealed class Phrases<T>
{
    private readonly Dictionary<(int Node, string Word), int> _next = [];
    private readonly Dictionary<int, List<T>> _meanings = [];

    public void Add(IEnumerable<string> words, T meaning)
    {
        var node = 0;
        foreach (var word in words)
        {
            if (!_next.TryGetValue((node, word), out var next))
            {
                _next[(node, word)] = next = _next.Count + 1;
            }

            node = next;
        }

        if (!_meanings.TryGetValue(node, out var meanings))
        {
            _meanings[node] = meanings = new(1);
        }

        meanings.Add(meaning);
    }

    /// <summary>The longest phrase that begins at <paramref name="start"/>, with its meanings in the order added. Length 0 if there is none.</summary>
    public (int Length, IReadOnlyList<T> Meanings) Longest(IReadOnlyList<string> words, int start)
    {
        (int, IReadOnlyList<T>) found = (0, []);
        var node = 0;
        for (var at = start; at < words.Count && _next.TryGetValue((node, words[at]), out node); at++)
        {
            if (_meanings.TryGetValue(node, out var meanings))
            {
                found = (at - start + 1, meanings);
            }
        }

        return found;
    }
}
