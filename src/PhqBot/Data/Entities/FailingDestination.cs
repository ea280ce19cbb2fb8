using System.ComponentModel.DataAnnotations;

namespace PhqBot.Data.Entities;

/// <summary>A destination of the clinic's own whose last delivery failed. Staff see a warning for as long as this row stands.</summary>
internal sealed class FailingDestination
{
    [Key]
    public required string Label { get; init; }

    public required string Problem { get; set; }

    public DateTimeOffset Since { get; init; }
}
