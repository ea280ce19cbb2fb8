using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PhqBot.Storage;

namespace PhqBot.Staff;

/// <summary>Who looked at or changed what. It holds ids and no patient's details, so it outlives an erasure.</summary>
internal sealed class AuditEntry
{
    public Guid Id { get; init; } = Ids.New();

    public DateTimeOffset At { get; init; }

    public required string Actor { get; init; }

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

internal static class Auditing
{
    /// <summary>Adds the entry to the same transaction as what it records.</summary>
    public static void Record(
        this ClinicDb db,
        string actor,
        string action,
        DateTimeOffset now,
        Guid? patientId = null,
        Guid? recordId = null
    ) =>
        db.Audit.Add(
            new()
            {
                At = now,
                Actor = actor,
                Action = action,
                PatientId = patientId,
                RecordId = recordId,
            }
        );

    public static Task RecordAsync(
        this Database database,
        string actor,
        string action,
        DateTimeOffset now,
        Guid? patientId = null,
        Guid? recordId = null
    ) =>
        database.WriteAsync(db =>
        {
            db.Record(actor, action, now, patientId, recordId);
            return Task.CompletedTask;
        });
}
