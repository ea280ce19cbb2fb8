using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Data;

/// <summary>Adds lines to an alert's timeline, in the same transaction as what they record.</summary>
internal static class Timeline
{
    public static void AddToTimeline(
        this ClinicDb db,
        Guid alertId,
        AlertEventKind kind,
        DateTimeOffset now,
        string? who = null,
        string? detail = null,
        Guid? conversationId = null
    ) =>
        db.AlertEvents.Add(
            new()
            {
                AlertId = alertId,
                At = now,
                Kind = kind,
                Who = who,
                Detail = detail,
                ConversationId = conversationId,
            }
        );

    public static void AddAssessment(this ClinicDb db, Assessment? assessment)
    {
        if (assessment is not null)
        {
            db.Assessments.Add(assessment);
            var summary = FollowUpWords.Of(assessment);
            db.AddToTimeline(assessment.AlertId, AlertEventKind.Assessed, assessment.At, assessment.By, summary);
        }
    }
}
