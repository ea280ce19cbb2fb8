namespace PhqBot.Common.Settings;

/// <summary>What <c>Fhir:Resources</c> can name.</summary>
internal enum EhrResource
{
    Response,
    Answers,
    Total,
    Note,
    Measure,
}
