using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>A clinician has let themselves into the record of a patient who is not theirs.</summary>
internal sealed class EmergencyAccess
{
    public const string AuditAction = "Used emergency access";

    public static readonly TimeSpan Life = TimeSpan.FromHours(4);

    public Guid Id { get; init; } = Ids.New();

    public Guid StaffId { get; init; }

    public Guid PatientId { get; init; }

    public DateTimeOffset At { get; init; }

    /// <summary>Kept here and not in the audit log, since it may describe the patient and must go when they are erased.</summary>
    public required string Reason { get; init; }

    internal sealed class Table : IEntityTypeConfiguration<EmergencyAccess>
    {
        public void Configure(EntityTypeBuilder<EmergencyAccess> builder)
        {
            builder.HasOne<Patient>().WithMany().HasForeignKey(access => access.PatientId);
            builder.HasIndex(access => new { access.StaffId, access.At });
        }
    }
}
