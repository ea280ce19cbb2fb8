using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Edges.Api;

internal sealed record TimelineEntry(
    DateTimeOffset At,
    AlertEventKind Kind,
    Concern? Concern,
    string Text,
    string? Detail
)
{
    public static TimelineEntry Of(AlertEvent entry) =>
        new(entry.At, entry.Kind, entry.Concern, ClinicianWords.Of(entry), entry.Detail);
}
