namespace PhqBot.Edges.Fhir;

/// <summary>One question of a screening with what came of it, which makes one Observation.</summary>
/// <param name="Absence">Why there is no value, as a code of FHIR's data-absent-reason.</param>
internal sealed record ReportLine(Question Question, Choice? Answer = null, string? Absence = null);
