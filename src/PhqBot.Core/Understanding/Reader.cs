using System.Runtime.CompilerServices;
using PhqBot.Core.Content;
using PhqBot.Core.Instruments;
using PhqBot.Core.Understanding.Automatic;
using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding;

/// <summary>Reads patients' messages. It is safe to share between threads.</summary>
public sealed class Reader
{
    /// <summary>Spelling out a vocabulary takes a moment, so readers of one catalog share it.</summary>
    private static readonly ConditionalWeakTable<Catalog, Vocabulary> Vocabularies = [];
    private static readonly ConditionalWeakTable<Catalog, RiskLanguage.RiskCheck> RiskChecks = [];

    private readonly Func<string, Risk> _checkRisk;
    private readonly Vocabulary _vocabulary;
    private readonly Reactions _reactions;
    private readonly CommandReader _commands;
    private readonly ReplyReader _replies;
    private readonly RevisionReader _revisions;

    /// <exception cref="ContentException">A vocabulary file is broken.</exception>
    public Reader(Catalog catalog)
        : this(catalog, RiskChecks.GetValue(catalog, _ => new(catalog)).Check) { }

    internal Reader(Catalog catalog, Func<string, Risk> checkRisk)
    {
        _checkRisk = checkRisk;
        _vocabulary = Vocabularies.GetValue(catalog, _ => new Vocabulary(catalog));
        _reactions = new Reactions(catalog, _vocabulary.Reactions);
        _commands = new CommandReader(_vocabulary);
        _replies = new ReplyReader(_vocabulary, _commands);
        _revisions = new RevisionReader(_vocabulary, _replies);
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
        var risk = RiskIn(message);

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

    /// <summary>Null unless the message names an item, by its number or its subject.</summary>
    internal Revision? RevisionIn(string text, Instrument instrument, string language)
    {
        var message = _reactions.Unwrap(text, []);
        if (_revisions.Read(message.Typed, instrument, language) is not { } revision)
        {
            return null;
        }

        var question = new Question.Item(instrument, revision.Index);
        return revision with { Reading = WithRisk(revision.Reading, RiskIn(message), question) };
    }

    /// <summary>Checks the text as it stands, with no quote or reaction taken out. It never throws.</summary>
    internal Risk RiskIn(string text)
    {
        try
        {
            return string.IsNullOrWhiteSpace(text) ? Risk.None : _checkRisk(text);
        }
        catch (Exception)
        {
            // A message that could not be checked is one that a person must read.
            return new(RiskLevel.Review, text) { Dangers = Danger.Unchecked };
        }
    }

    private Risk RiskIn(Message message) => RiskIn(message.Typed).With(RiskIn(message.Quoted));

    private Reading ReadWords(List<string> words, Question question, string language, bool hasRisk)
    {
        var answer = _replies.Read(words, question, language);
        var (command, others) = _commands.Read(words, hasRisk);
        if (command is null)
        {
            return answer;
        }

        // To the safety item, "not right now" speaks of the thoughts and not of the questionnaire.
        if (
            command.Command == Command.Pause
            && AsksAboutRisk(question)
            && _replies.Read(words, new Question.RightNow(), language).Value == 0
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
                MayBeAboveZero = _replies.Read(others, question, language).MayBeAboveZero,
            }
            : command;
    }

    private static bool AsksAboutRisk(Question question) =>
        question is Question.RightNow
        || (question is Question.Item(var instrument, var index) && instrument.Items[index].IsSafety);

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
