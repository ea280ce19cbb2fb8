using PhqBot.Core.Content;

namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>Looks for risk language in every language at once. It is safe to share between threads.</summary>
internal sealed class RiskCheck
{
    private readonly Lexicon _lexicon = new();
    private readonly FirstWordIndex<Sign> _signs;

    /// <exception cref="ContentException">A risk vocabulary file is broken.</exception>
    public RiskCheck(Catalog catalog)
    {
        var signs = catalog
            .Vocabulary.Where(entry => entry.File.IsAboutRisk)
            .GroupBy(entry => entry.Language, entry => entry.File)
            .SelectMany(files => RiskVocabulary.Read(files, _lexicon));
        _signs = new FirstWordIndex<Sign>(signs, sign => sign.Phrases);
    }

    /// <summary>The gravest sign in the text, and the earliest of those. Each is judged alone, so a denial hides no other.</summary>
    /// <returns>If the check itself fails, <see cref="RiskLevel.Review"/> with no words, so that a person reads the message.</returns>
    public Risk Check(string text)
    {
        try
        {
            return Gravest(text);
        }
        catch (Exception)
        {
            return new Risk(RiskLevel.Review, "");
        }
    }

    private Risk Gravest(string text)
    {
        var tokens = Tokenizer.Read(text, _lexicon);
        var risk = Risk.None;
        for (var at = 0; at < tokens.Length && risk.Level != RiskLevel.High; at++)
        {
            var (level, length) = GravestAt(new Window(tokens, at, Break.Stop));
            if (level > risk.Level)
            {
                risk = new Risk(level, text[tokens[at].Start..tokens[at + length - 1].End]);
            }
        }

        return risk;
    }

    private (RiskLevel Level, int Length) GravestAt(in Window window)
    {
        (RiskLevel Level, int Length) gravest = (RiskLevel.None, 0);
        foreach (var reading in window.ReadingsAt(0))
        {
            foreach (var sign in _signs.StartingWith(reading))
            {
                for (var ends = sign.Phrases.Advance(Window.Start, window); ends != 0; )
                {
                    var length = Window.Take(ref ends);
                    var level = sign.Judge(window, length);
                    if (level > gravest.Level || (level == gravest.Level && length > gravest.Length))
                    {
                        gravest = (level, length);
                    }
                }
            }
        }

        return gravest;
    }
}
