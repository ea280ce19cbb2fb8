using PhqBot.Alerts;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;
using PhqBot.Core.Instruments;

namespace PhqBot.Fhir;

/// <param name="Points">Null for an answer that is no part of a total.</param>
internal sealed record Choice(Term Code, Wording Text, int? Points);

/// <param name="Key">Its <c>linkId</c>, and the end of its Observation's id.</param>
internal sealed record Question(string Key, Term Code, Wording Text, IReadOnlyList<Choice> Choices);

/// <summary>One version of an instrument, with a code for everything that it asks.</summary>
internal sealed record Form(
    Instrument Instrument,
    Question Panel,
    IReadOnlyList<Question> Items,
    Question? RightNow,
    Question? Difficulty,
    Question Total
);

internal sealed class Forms(Naming naming, Catalog catalog)
{
    /// <summary>In the order of the choices of <see cref="Form.RightNow"/>.</summary>
    public static readonly RightNowAnswer[] RightNowAnswers =
    [
        RightNowAnswer.No,
        RightNowAnswer.Yes,
        RightNowAnswer.Unsure,
    ];

    public Form Of(Instrument instrument)
    {
        var id = Naming.IdOf(instrument);
        var options = Choices(instrument.Options, $"{id}-answer", areScored: true);
        return new(
            instrument,
            new("panel", naming.PanelOf(instrument), English(instrument.Name), []),
            [
                .. instrument.Items.Select(
                    (item, index) =>
                        new Question(
                            $"{index + 1}",
                            naming.Code(item.Code, $"{id}-item-{index + 1}"),
                            item.Text,
                            options
                        )
                ),
            ],
            instrument.SafetyItemIndex is not null ? RightNow() : null,
            instrument.Difficulty is { } asked
                ? new(
                    "difficulty",
                    naming.Code(asked.Code, $"{id}-difficulty"),
                    asked.Text,
                    Choices(asked.Options, $"{id}-difficulty", areScored: false)
                )
                : null,
            new(
                "total",
                naming.Code(instrument.TotalCode, $"{id}-total"),
                English($"{instrument.Name} total score"),
                []
            )
        );
    }

    private static Wording English(string text) =>
        new(new Dictionary<string, string> { [Catalog.DefaultLanguage] = text });

    private List<Choice> Choices(IReadOnlyList<AnswerOption> options, string prefix, bool areScored) =>
        [
            .. options.Select(
                (option, value) =>
                    new Choice(naming.Code(option.Code, $"{prefix}-{value}"), option.Text, areScored ? value : null)
            ),
        ];

    private Question RightNow() =>
        new(
            "right-now",
            naming.Code(null, "right-now"),
            new(catalog.Locales.ToDictionary(locale => locale.Language, locale => locale.Text("asq.right-now"))),
            [
                .. RightNowAnswers.Select(answer => new Choice(
                    naming.Code(null, $"right-now-{answer.Name()}"),
                    English(AlertWords.Of(answer)),
                    null
                )),
            ]
        );
}
