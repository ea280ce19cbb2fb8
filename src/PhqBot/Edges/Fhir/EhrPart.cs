using PhqBot.Common.Settings;

namespace PhqBot.Edges.Fhir;

/// <summary>One resource of a push.</summary>
/// <param name="Id">Ours, which it carries as an identifier.</param>
/// <param name="Name">What staff call it.</param>
internal sealed record EhrPart(EhrResource Kind, string Id, string Name, Term? Code = null, ReportLine? Line = null)
{
    public string Type => TypeOf(Kind);

    /// <summary>How our other resources refer to it.</summary>
    public string Own => $"{Type}/{Id}";

    public bool IsPanel => Line?.Question.Key == "panel";

    public static string TypeOf(EhrResource kind) =>
        kind switch
        {
            EhrResource.Response => "QuestionnaireResponse",
            EhrResource.Note => "DocumentReference",
            _ => "Observation",
        };
}
