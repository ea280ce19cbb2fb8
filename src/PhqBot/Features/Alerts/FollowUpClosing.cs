using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>What a clinician says on closing a follow-up.</summary>
/// <param name="FollowUpHours">Sets a further follow-up, this many hours on.</param>
internal sealed record FollowUpClosing(
    FollowUpAction? Action,
    string? Note = null,
    AssessmentDetails? Assessment = null,
    int? FollowUpHours = null
);
