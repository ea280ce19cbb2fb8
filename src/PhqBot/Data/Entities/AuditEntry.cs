using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>Who looked at or changed what. It holds ids and no patient's details, so it outlives an erasure.</summary>
internal sealed class AuditEntry
{
    public Guid Id { get; init; } = Ids.New();

    public DateTimeOffset At { get; init; }

    public required string Actor { get; init; }

    /// <summary>The actor's staff account, since two people can share a name.</summary>
    public Guid? ActorId { get; init; }

    public required string Action { get; init; }

    public Guid? PatientId { get; init; }

    /// <summary>The alert, screening or conversation concerned.</summary>
    public Guid? RecordId { get; init; }

    internal sealed class Table : IEntityTypeConfiguration<AuditEntry>
    {
        public void Configure(EntityTypeBuilder<AuditEntry> builder) =>
            builder.HasIndexWhereSet(nameof(PatientId), nameof(Id));
    }
}
