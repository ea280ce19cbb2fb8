using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>A clinician's assessment as it is given. Every part may be left out.</summary>
internal sealed record AssessmentDetails(
    RiskLevel? RiskLevel = null,
    string? Reasoning = null,
    Disposition? Disposition = null,
    bool? SafetyPlanMade = null,
    bool? MeansDiscussed = null
)
{
    /// <summary>Null if nothing was given.</summary>
    /// <exception cref="RefusalException">A part is not one of its choices, or is too long.</exception>
    public Assessment? ToAssessment(Alert alert, string by, DateTimeOffset now)
    {
        RefusalException.ThrowIfAny(
            ("riskLevel", RiskLevel is not { } level || Enum.IsDefined(level), "Choose a risk level from the list."),
            ("disposition", Disposition is not { } next || Enum.IsDefined(next), "Choose a disposition from the list.")
        );
        var tidied = this with { Reasoning = StaffNote.Optional(Reasoning, "reasoning") };
        return tidied == new AssessmentDetails()
            ? null
            : new()
            {
                AlertId = alert.Id,
                At = now,
                By = by,
                RiskLevel = RiskLevel,
                Reasoning = tidied.Reasoning,
                Disposition = Disposition,
                SafetyPlanMade = SafetyPlanMade,
                MeansDiscussed = MeansDiscussed,
            };
    }
}
