using System.ComponentModel.DataAnnotations;

namespace PhqBot.Data.Entities;

/// <summary>A number that every server shares, such as today's SMS segments.</summary>
internal sealed class Counter : IVersioned
{
    [Key]
    public required string Name { get; init; }

    public long Value { get; set; }

    public int Version { get; set; }

    public static async Task<Counter> OfAsync(ClinicDb db, string name) =>
        await db.Counters.FindAsync(name) ?? db.Counters.Add(new() { Name = name }).Entity;
}
