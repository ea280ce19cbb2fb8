namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>Any one of several patterns. Only those that can begin with the word at hand are tried.</summary>
internal sealed class Choice : Pattern
{
    private readonly Pattern[] _options;

    // Built on first use, since most choices are never reached. Threads that race build equal ones.
    private FirstWordIndex<Pattern>? _index;

    private Choice(Pattern[] options) => _options = options;

    public static Pattern Of(IReadOnlyList<Pattern> options)
    {
        if (options is [var only])
        {
            return only;
        }

        List<int> words = [];
        List<Pattern> phrases = [];
        foreach (var option in options)
        {
            if (option is Word word)
            {
                words.AddRange(word.Words);
            }
            else
            {
                phrases.Add(option);
            }
        }

        if (phrases.Count == 0)
        {
            return new Word([.. words]);
        }

        return new Choice(words.Count == 0 ? [.. phrases] : [new Word([.. words]), .. phrases]);
    }

    public override ulong Advance(ulong from, in Window window)
    {
        var index = _index ??= new FirstWordIndex<Pattern>(_options, option => option);
        ulong ends = 0;
        foreach (var option in index.Unindexed)
        {
            ends |= option.Advance(from, window);
        }

        for (var rest = window.PastFillers(from); rest != 0; )
        {
            var place = Window.Take(ref rest);
            foreach (var reading in window.ReadingsAt(place))
            {
                foreach (var option in index.StartingWith(reading))
                {
                    ends |= option.Advance(1UL << place, window);
                }
            }
        }

        return ends;
    }

    public override bool AddFirstWords(HashSet<int> words) =>
        Array.TrueForAll(_options, option => option.AddFirstWords(words));
}
