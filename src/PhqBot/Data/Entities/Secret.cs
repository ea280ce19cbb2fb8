using System.ComponentModel.DataAnnotations;

namespace PhqBot.Data.Entities;

internal sealed class Secret
{
    [Key]
    public required string Name { get; init; }

    public required string Value { get; init; }
}
