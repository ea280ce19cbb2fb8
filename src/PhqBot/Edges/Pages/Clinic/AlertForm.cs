using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Pages.Clinic;

/// <summary>The fields with which an alert is resolved, or its follow-up closed.</summary>
internal sealed record AlertForm(
    AlertOutcome? Outcome,
    FollowUpAction? Result,
    string? Note,
    RiskLevel? RiskLevel,
    string? Reasoning,
    Disposition? Disposition,
    bool? SafetyPlanMade,
    bool? MeansDiscussed,
    int? FollowUpHours
)
{
    public static string[] Fields { get; } =
    [
        "outcome",
        "result",
        "note",
        "riskLevel",
        "reasoning",
        "disposition",
        "safetyPlanMade",
        "meansDiscussed",
        "followUpHours",
    ];

    public AlertResolution ToResolution() => new(Outcome, Note, ToAssessment(), FollowUpHours);

    public FollowUpClosing ToClosing() => new(Result, Note, ToAssessment(), FollowUpHours);

    private AssessmentDetails ToAssessment() => new(RiskLevel, Reasoning, Disposition, SafetyPlanMade, MeansDiscussed);
}
