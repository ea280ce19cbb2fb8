using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Api;

// An alert as other programs see it. They rely on these names, so fields are only ever added.
internal sealed record AlertView(
    Guid Id,
    Guid? ScreeningId,
    Guid? PatientId,
    Priority Priority,
    AlertStatus Status,
    bool Test,
    int Reasons,
    DateTimeOffset RaisedAt,
    DateTimeOffset? AcknowledgedAt,
    string? AcknowledgedBy,
    DateTimeOffset? ResolvedAt,
    AlertOutcome? Outcome,
    string? Note
)
{
    public static AlertView Of(Alert alert) =>
        new(
            alert.Id,
            alert.ScreeningId,
            alert.PatientId,
            alert.Priority,
            alert.Status,
            alert.IsTest,
            alert.Reasons,
            alert.RaisedAt,
            alert.AcknowledgedAt,
            alert.AcknowledgedBy,
            alert.ResolvedAt,
            alert.Outcome,
            alert.Note
        );
}
