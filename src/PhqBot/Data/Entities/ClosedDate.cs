using System.ComponentModel.DataAnnotations;

namespace PhqBot.Data.Entities;

/// <summary>A day on which the clinic is closed whatever its hours say, such as a holiday.</summary>
internal sealed class ClosedDate
{
    [Key]
    public DateOnly Date { get; init; }
}
