using System.Runtime.InteropServices;

namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>Finds patterns by the words that they can begin with.</summary>
internal sealed class FirstWordIndex<T>
{
    private readonly Dictionary<int, List<T>> _byWord = [];

    public FirstWordIndex(IEnumerable<T> items, Func<T, Pattern> patternOf)
    {
        HashSet<int> words = [];
        foreach (var item in items)
        {
            words.Clear();
            if (!patternOf(item).AddFirstWords(words))
            {
                Unindexed.Add(item);
                continue;
            }

            foreach (var word in words)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(_byWord, word, out _) ??= []).Add(item);
            }
        }
    }

    /// <summary>Those that can begin with anything.</summary>
    public List<T> Unindexed { get; } = [];

    public ReadOnlySpan<T> StartingWith(int word) => CollectionsMarshal.AsSpan(_byWord.GetValueOrDefault(word));
}
