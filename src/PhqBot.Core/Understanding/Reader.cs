using System.Runtime.CompilerServices;
using PhqBot.Core.Content;
using PhqBot.Core.Instruments;
using PhqBot.Core.Understanding.Answers;
using PhqBot.Core.Understanding.Automatic;
using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding;

/// <summary>Reads patients' messages. It is safe to share between threads.</summary>
public sealed class Reader
{
    /// <summary>Spelling out a vocabulary takes a moment, so readers of one catalog share it.</summary>
    private static readonly ConditionalWeakTable<Catalog, Vocabulary> Vocabularies = [];
    private static readonly ConditionalWeakTable<Catalog, RiskLanguage.RiskCheck> RiskChecks = [];

    private readonly ConditionalWeakTable<IReadOnlyList<AnswerOption>, Phrases<Term>> _labels = [];
    private readonly Func<string, Risk> _checkRisk;
    private readonly Vocabulary _vocabulary;
    private readonly Reactions _reactions;
    private readonly CommandReader _commands;

    /// <exception cref="ContentException">A vocabulary file is broken.</exception>
    public Reader(Catalog catalog)
        : this(catalog, RiskChecks.GetValue(catalog, _ => new(catalog)).Check) { }

    internal Reader(Catalog catalog, Func<string, Risk> checkRisk)
    {
        _checkRisk = checkRisk;
        _vocabulary = Vocabularies.GetValue(catalog, _ => new Vocabulary(catalog));
        _reactions = new Reactions(catalog, _vocabulary.Reactions);
        _commands = new CommandReader(_vocabulary);
    }

    /// <summary>Never throws, whatever the text.</summary>
    /// <param name="language">The conversation's language. Every language is understood; this only breaks ties.</param>
    /// <param name="sent">Recent messages to this person, which a phone's reaction may quote.</param>
    public Reading Read(
        string text,
        Question question,
        string language = Catalog.DefaultLanguage,
        IReadOnlyList<string>? sent = null
    )
    {
        var message = _reactions.Unwrap(text, sent ?? []);
        var (typed, quoted) = (RiskIn(message.Typed), RiskIn(message.Quoted));
        var risk = quoted.Level > typed.Level ? quoted : typed;

        var tokens = Tokenizer.Split(message.Typed);
        var words = AutoReplies.Remove(tokens, _vocabulary.Notices);
        if ((message.IsReaction || words.Count < tokens.Count) && !words.Exists(Tokenizer.IsWord))
        {
            return risk.Level == RiskLevel.None
                ? new(ReadingKind.Ignored)
                : WithRisk(new(ReadingKind.Unclear) { HasUnreadWords = true }, risk, question);
        }

        words = _vocabulary.Speller.Mend([.. words.SkipWhile(Tokenizer.EndsSentence)]);
        return WithRisk(ReadWords(words, question, language, risk.Level != RiskLevel.None), risk, question);
    }

    internal Amendment AmendmentIn(string text, string language)
    {
        var opening = Phrasing
            .Parse(_vocabulary.Speller.Mend(Tokenizer.Split(text)), [_vocabulary.Common], language)
            .Select(term => term.Role)
            .TakeWhile(role => role is Role.Correction or Role.Rather or Role.Filler or Role.Comma or Role.FullStop)
            .ToList();
        return opening.Contains(Role.Correction) ? Amendment.Certain
            : opening.Contains(Role.Rather) ? Amendment.Possible
            : Amendment.None;
    }

    private Risk RiskIn(string text)
    {
        try
        {
            return string.IsNullOrWhiteSpace(text) ? Risk.None : _checkRisk(text);
        }
        catch (Exception)
        {
            // A message that could not be checked is one that a person must read.
            return new(RiskLevel.Review, text);
        }
    }

    private Reading ReadWords(List<string> words, Question question, string language, bool hasRisk)
    {
        var answer = ReadAnswer(words, question, language);
        var (command, others) = _commands.Read(words, hasRisk);
        if (command is null)
        {
            return answer;
        }

        // To the safety item, "not right now" speaks of the thoughts and not of the questionnaire.
        if (
            command.Command == Command.Pause
            && AsksAboutRisk(question)
            && ReadAnswer(words, new Question.RightNow(), language).Value == 0
        )
        {
            return answer;
        }

        // "Ok thanks" to the invitation is a yes, "now and again" asks for no repeat, and "2, can I talk to someone?" is a 2 with words for the staff.
        if (
            answer.Kind == ReadingKind.Answer
            && command.Command != Command.OptOut
            && (
                others.Count > 0
                || question is Question.RightNow
                || command.Command is Command.Greeting or Command.Thanks or Command.Repeat
                || (question is Question.Item or Question.Difficulty && !answer.InOwnWords)
            )
        )
        {
            return answer;
        }

        return others.Count > 0
            ? command with
            {
                MayBeAboveZero = ReadAnswer(others, question, language).MayBeAboveZero,
            }
            : command;
    }

    private Reading ReadAnswer(List<string> words, Question question, string language)
    {
        switch (question)
        {
            case Question.Item(var instrument, var index):
                var item = instrument.Items[index];
                var labels = LabelsOf(instrument.Options);
                var terms = instrument.AsksFrequency
                    ? Phrasing.Parse(
                        words,
                        [labels, _vocabulary.Symptoms, _vocabulary.Frequency, _vocabulary.Common],
                        language,
                        item.Topic
                    )
                    : Phrasing.Parse(words, [labels, _vocabulary.Common], language);
                return OptionReader.Read(
                    terms,
                    new Scale(
                        instrument.HighestAnswer,
                        instrument.AsksFrequency,
                        instrument.AsksFrequency,
                        item.IsSafety
                    )
                );
            case Question.Difficulty({ Difficulty.Options: var options }):
                var takesWords = options.Count == 4;
                return OptionReader.Read(
                    Phrasing.Parse(
                        words,
                        takesWords
                            ? [LabelsOf(options), _vocabulary.Difficulty, _vocabulary.Common]
                            : [LabelsOf(options), _vocabulary.Common],
                        language
                    ),
                    new Scale(options.Count - 1, CountsDays: false, takesWords, IsSafety: false)
                );
            case Question.YesNo:
                return YesNoReader.Read(Phrasing.Parse(words, [_vocabulary.YesNo, _vocabulary.Common], language));
            case Question.RightNow:
                return YesNoReader.ReadRightNow(
                    Phrasing.Parse(words, [_vocabulary.RightNow, _vocabulary.Common], language)
                );
            default:
                return new(ReadingKind.Unclear) { HasUnreadWords = !IsCourtesy(words) };
        }
    }

    private static bool AsksAboutRisk(Question question) =>
        question is Question.RightNow
        || (question is Question.Item(var instrument, var index) && instrument.Items[index].IsSafety);

    private bool IsCourtesy(List<string> words) => _commands.Read(words, hasRisk: false).Others.Count == 0;

    /// <summary>They come from the question, since a screening may be on an older version of its instrument than the catalog's.</summary>
    private Phrases<Term> LabelsOf(IReadOnlyList<AnswerOption> options) => _labels.GetValue(options, _ =>
        {
            var labels = new Phrases<Term>();
            foreach (var (value, option) in options.Index())
            {
                foreach (var label in option.Text.ByLanguage.Values)
                {
                    labels.Add(
                        _vocabulary.Speller.Mend(Tokenizer.Split(label.TrimEnd('.', ')'))),
                        new Term(Role.Option, value)
                    );
                }
            }

            return labels;
        });

    /// <summary>Beside a sign of risk, nothing is taken for a no, and no request for a break is taken at its word.</summary>
    private static Reading WithRisk(Reading reading, Risk risk, Question question)
    {
        if (risk.Level == RiskLevel.None)
        {
            return reading;
        }

        var asksAboutRisk = AsksAboutRisk(question);
        var isDoubtfulNo =
            reading.Value == 0 && (asksAboutRisk || reading.Kind == ReadingKind.Confirm || !reading.HasUnreadWords);
        return (
            isDoubtfulNo || reading.Command == Command.Pause
                ? new(ReadingKind.Unclear) { HasUnreadWords = true }
                : reading
        ) with
        {
            Risk = risk,
            MayBeAboveZero = reading.MayBeAboveZero || asksAboutRisk,
        };
    }
}
