using Hl7.Fhir.Model;
using PhqBot.Core.Content;
using PhqBot.Core.Instruments;

namespace PhqBot.Edges.Fhir;

/// <summary>The small parts that several resources share.</summary>
internal static class FhirElements
{
    public const string Extensions = "http://hl7.org/fhir/StructureDefinition/";

    public static Coding ToCoding(this Term term) => new(term.System, term.Value);

    public static Coding ToCoding(this Choice choice) =>
        new(choice.Code.System, choice.Code.Value, choice.Text.In(Catalog.DefaultLanguage))
        {
            Extension = choice.Points is { } points ? [new(Extensions + "ordinalValue", new FhirDecimal(points))] : [],
        };

    /// <summary>The English, with each translation that is wanted.</summary>
    public static FhirString ToText(this Wording wording, string? onlyLanguage = null) =>
        new(wording.In(Catalog.DefaultLanguage))
        {
            Extension =
            [
                .. wording
                    .ByLanguage.Where(text =>
                        text.Key != Catalog.DefaultLanguage && text.Key == (onlyLanguage ?? text.Key)
                    )
                    .Select(text => new Extension
                    {
                        Url = Extensions + "translation",
                        Extension = [new("lang", new Code(text.Key)), new("content", new FhirString(text.Value))],
                    }),
            ],
        };
}
