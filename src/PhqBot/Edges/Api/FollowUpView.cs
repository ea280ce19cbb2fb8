using PhqBot.Data.Entities;

namespace PhqBot.Edges.Api;

// A follow-up as other programs see it. They rely on these names, so fields are only ever added.
internal sealed record FollowUpView(
    Guid Id,
    Guid? PatientId,
    Guid? AlertId,
    Guid? ScreeningId,
    DateTimeOffset DueAt,
    FollowUpStatus Status,
    FollowUpReason Reason,
    DateTimeOffset CreatedAt,
    DateTimeOffset? DoneAt,
    string? DoneBy,
    FollowUpAction? Action,
    string? Note
)
{
    public static FollowUpView Of(FollowUp followUp) =>
        new(
            followUp.Id,
            followUp.PatientId,
            followUp.AlertId,
            followUp.ScreeningId,
            followUp.DueAt,
            followUp.Status,
            followUp.Reason,
            followUp.CreatedAt,
            followUp.DoneAt,
            followUp.DoneBy,
            followUp.Action,
            followUp.Note
        );
}
