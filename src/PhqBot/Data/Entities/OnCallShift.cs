using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>A stretch of time in which someone is first on call.</summary>
internal sealed class OnCallShift
{
    public Guid Id { get; init; } = Ids.New();

    public Guid StaffId { get; init; }

    public DateTimeOffset StartsAt { get; init; }

    public DateTimeOffset EndsAt { get; init; }

    /// <summary>While it lasts, it takes the place of the ordinary shifts.</summary>
    public bool IsOverride { get; init; }

    internal sealed class Table : IEntityTypeConfiguration<OnCallShift>
    {
        public void Configure(EntityTypeBuilder<OnCallShift> builder)
        {
            builder.HasOne<StaffMember>().WithMany().HasForeignKey(shift => shift.StaffId);
            builder.HasIndex(shift => shift.EndsAt);
        }
    }
}
