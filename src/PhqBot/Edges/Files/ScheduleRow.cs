using PhqBot.Data.Entities;

namespace PhqBot.Edges.Files;

/// <param name="VisitId">Null where the file gives none.</param>
internal sealed record ScheduleRow(
    int Number,
    Patient Patient,
    string? VisitId,
    DateTimeOffset StartsAt,
    bool IsCancelled
);
