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

    /// <summary>Every danger in the text, and the words of its gravest sign. Each is judged alone, so a denial hides no other.</summary>
    /// <returns>If the check itself fails, <see cref="Danger.Unchecked"/> with no words, so that a person reads the message.</returns>
    public Risk Check(string text)
    {
        try
        {
            return Read(text);
        }
        catch (Exception)
        {
            return new Risk(RiskLevel.Review, "") { Dangers = Danger.Unchecked };
        }
    }

    private Risk Read(string text)
    {
        var tokens = Tokenizer.Read(text, _lexicon);
        List<Finding> findings = [];
        for (var at = 0; at < tokens.Length; at++)
        {
            FindAt(new Window(tokens, at, Break.Stop), findings);
        }

        if (findings.Count == 0)
        {
            return Risk.None;
        }

        var gravest = findings.MaxBy(finding => finding.Rank);
        var words = text[tokens[gravest.Start].Start..tokens[gravest.Start + gravest.Length - 1].End];
        return new Risk(gravest.Level, words) { Dangers = DangersOf(findings, tokens.Length) };
    }

    private void FindAt(in Window window, List<Finding> findings)
    {
        foreach (var reading in window.ReadingsAt(0))
        {
            foreach (var sign in _signs.StartingWith(reading))
            {
                for (var ends = sign.Phrases.Advance(Window.Start, window); ends != 0; )
                {
                    var length = Window.Take(ref ends);
                    if (sign.Judge(window, length) is not Danger.None and var dangers)
                    {
                        findings.Add(new Finding(dangers, window.Origin, length));
                    }
                }
            }
        }
    }

    // The loose nets also catch words that a more exact sign explains, and those are not a second danger.
    private static Danger DangersOf(List<Finding> findings, int wordCount)
    {
        var dangers = Danger.None;
        var explained = new bool[wordCount];
        foreach (var finding in findings.Where(finding => finding.Dangers != Danger.Indirect))
        {
            dangers |= finding.Dangers;
            explained.AsSpan(finding.Start, finding.Length).Fill(true);
        }

        var hasIndirect = findings.Exists(finding => !explained.AsSpan(finding.Start, finding.Length).Contains(true));
        return hasIndirect ? dangers | Danger.Indirect : dangers;
    }
}
