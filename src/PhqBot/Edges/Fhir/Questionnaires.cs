using Hl7.Fhir.Model;
using ItemType = Hl7.Fhir.Model.Questionnaire.QuestionnaireItemType;

namespace PhqBot.Edges.Fhir;

/// <summary>An instrument as a Questionnaire.</summary>
internal static class Questionnaires
{
    public const string ItemsKey = "items";
    public const string CaveatKey = "caveat";
    public const string CaveatText = "Note on the total";

    public static Questionnaire Of(Form form, FhirIdentifiers identifiers) =>
        new()
        {
            Id = FhirIdentifiers.IdOf(form.Instrument),
            Url = identifiers.UrlOf(form.Instrument),
            Version = form.Instrument.Version,
            Title = form.Instrument.Name,
            Status = PublicationStatus.Active,
            SubjectType = [ResourceType.Patient],
            Code = [form.Panel.Code.ToCoding()],
            Item =
            [
                new()
                {
                    LinkId = ItemsKey,
                    Type = ItemType.Group,
                    TextElement = form.Instrument.Stem.ToText(),
                    Item = [.. form.Items.Select(Asked)],
                },
                .. new[] { form.RightNow, form.Difficulty }.OfType<Question>().Select(Asked),
                new()
                {
                    LinkId = form.Total.Key,
                    Type = ItemType.Integer,
                    ReadOnly = true,
                    TextElement = form.Total.Text.ToText(),
                    Code = [form.Total.Code.ToCoding()],
                },
                new()
                {
                    LinkId = CaveatKey,
                    Type = ItemType.String,
                    ReadOnly = true,
                    Text = CaveatText,
                },
            ],
        };

    private static Questionnaire.ItemComponent Asked(Question question) =>
        new()
        {
            LinkId = question.Key,
            Type = ItemType.Choice,
            Code = [question.Code.ToCoding()],
            TextElement = question.Text.ToText(),
            AnswerOption = [.. question.Printed.Select(Offered)],
        };

    private static Questionnaire.AnswerOptionComponent Offered(Choice choice) =>
        new()
        {
            Extension = choice.ToCoding().Extension,
            Value = new Coding(choice.Code.System, choice.Code.Value) { DisplayElement = choice.Text.ToText() },
        };
}
