using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Edges.Fhir;

/// <summary>A screening laid out as FHIR reports it. It holds no Firely type, so that a search builds resources only for its page.</summary>
internal sealed class FhirReport
{
    public FhirReport(Screening screening, Form form)
    {
        Screening = screening;
        Form = form;
        Sheet = new(screening, form.Instrument);
        var whyNoTotal = IsOpen ? "temp-unknown" : "not-performed";
        Total = new(form.Total, Absence: screening.Total is null ? whyNoTotal : null);
        Items = Sheet.IsTotalOnly
            ? []
            :
            [
                .. form
                    .Items.Zip(screening.Answers)
                    .Select((item, index) => LineOf(item.First, item.Second, WhyNoItem(index))),
            ];
        FollowUps = Sheet.IsTotalOnly ? [] : [.. new[] { RightNow(), Difficulty() }.OfType<ReportLine>()];
        Lines = Sheet.IsTotalOnly ? [Total] : [new(form.Panel), .. Items, .. FollowUps, Total];
    }

    public Screening Screening { get; }

    public Form Form { get; }

    public ScreeningSheet Sheet { get; }

    public IReadOnlyList<ReportLine> Items { get; }

    public IReadOnlyList<ReportLine> FollowUps { get; }

    public ReportLine Total { get; }

    /// <summary>The panel and then its members; or the total alone, if nothing else is known.</summary>
    public IReadOnlyList<ReportLine> Lines { get; }

    public string Id => Screening.Id.ToString();

    /// <summary>The QuestionnaireResponse's.</summary>
    public Term Status =>
        new(
            "http://hl7.org/fhir/questionnaire-answers-status",
            Screening.Status == ScreeningStatus.Partial ? "stopped" : Screening.Status.Name()
        );

    private bool IsOpen => Screening.Status == ScreeningStatus.InProgress;

    public string IdOf(ReportLine line) => $"{Id}-{line.Question.Key}";

    /// <summary>An answer given before a screening was abandoned still stands: it may be item 9.</summary>
    public Term StatusOf(ReportLine line) =>
        new(
            "http://hl7.org/fhir/observation-status",
            Screening.Status switch
            {
                ScreeningStatus.InProgress => "preliminary",
                ScreeningStatus.Partial when line.Answer is null => "cancelled",
                _ => "final",
            }
        );

    private static ReportLine LineOf(Question question, int? answer, string absence) =>
        answer is { } value ? new(question, question.Choices[value]) : new(question, Absence: absence);

    // Nobody knows why a line on paper is blank, or whether the item at which a screening stopped was ever seen.
    private string WhyNoItem(int index) =>
        Screening switch
        {
            _ when index > Form.Instrument.EndedAt(Screening.Answers) => "not-applicable",
            { Channel: Channel.Paper or Channel.Import } => "unknown",
            _ when index < Screening.Position => "asked-declined",
            _ when IsOpen => "temp-unknown",
            _ when index == Screening.Position => "unknown",
            _ => "not-asked",
        };

    private ReportLine? RightNow() =>
        (Form.RightNow, Screening.RightNow) switch
        {
            (null, _) or (_, null) => null,
            ({ } question, RightNowAnswer.Declined) => new(question, Absence: "asked-declined"),
            ({ } question, RightNowAnswer.Silence) => new(question, Absence: IsOpen ? "temp-unknown" : "unknown"),
            ({ } question, { } answer) => new(
                question,
                question.Choices[Array.IndexOf(FormCatalog.RightNowAnswers, answer)]
            ),
        };

    private ReportLine? Difficulty()
    {
        var wasNotAsked =
            !Screening.Answers.Any(answer => answer > 0)
            || Screening.RightNow == RightNowAnswer.Yes
            || Screening.Position < Form.Items.Count;
        var whyNone = wasNotAsked ? "not-asked" : "unknown";
        return Form.Difficulty is null
            ? null
            : LineOf(Form.Difficulty, Screening.Difficulty, IsOpen ? "temp-unknown" : whyNone);
    }
}
