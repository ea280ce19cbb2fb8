using System.Runtime.CompilerServices;
using PhqBot.Core.Instruments;
using PhqBot.Core.Understanding.Answers;
using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding;

/// <summary>Reads words as a reply to one question, with the word lists that fit it.</summary>
internal sealed class ReplyReader(Vocabulary vocabulary, CommandReader commands)
{
    private readonly ConditionalWeakTable<IReadOnlyList<AnswerOption>, Phrases<Term>> _labels = [];

    public Reading Read(List<string> words, Question question, string language)
    {
        switch (question)
        {
            case Question.Item(var instrument, var index):
                var item = instrument.Items[index];
                var labels = LabelsOf(instrument.Options);
                var terms = instrument.AsksFrequency
                    ? Phrasing.Parse(
                        words,
                        [labels, vocabulary.Symptoms, vocabulary.Frequency, vocabulary.Common],
                        language,
                        item.Topic
                    )
                    : Phrasing.Parse(words, [labels, vocabulary.Common], language);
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
                            ? [LabelsOf(options), vocabulary.Difficulty, vocabulary.Common]
                            : [LabelsOf(options), vocabulary.Common],
                        language
                    ),
                    new Scale(options.Count - 1, CountsDays: false, takesWords, IsSafety: false)
                );
            case Question.YesNo:
                return YesNoReader.Read(Phrasing.Parse(words, [vocabulary.YesNo, vocabulary.Common], language));
            case Question.RightNow:
                return RightNowReader.Read(Phrasing.Parse(words, [vocabulary.RightNow, vocabulary.Common], language));
            default:
                return new(ReadingKind.Unclear) { HasUnreadWords = !IsCourtesy(words) };
        }
    }

    private bool IsCourtesy(List<string> words) => commands.Read(words, hasRisk: false).Others.Count == 0;

    /// <summary>They come from the question, since a screening may be on an older version of its instrument than the catalog's.</summary>
    private Phrases<Term> LabelsOf(IReadOnlyList<AnswerOption> options) => _labels.GetValue(options, _ =>
        {
            var labels = new Phrases<Term>();
            foreach (var (value, option) in options.Index())
            {
                foreach (var label in option.Text.ByLanguage.Values)
                {
                    labels.Add(
                        vocabulary.Speller.Mend(Tokenizer.Split(label.TrimEnd('.', ')'))),
                        new Term(Role.Option, value)
                    );
                }
            }

            return labels;
        });
}
