using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>What a clinician says on resolving an alert.</summary>
/// <param name="FollowUpHours">Null for the usual time, and 0 for no follow-up.</param>
internal sealed record AlertResolution(
    AlertOutcome? Outcome,
    string? Note,
    AssessmentDetails? Assessment = null,
    int? FollowUpHours = null
);
