using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>What one member of staff has typed in one field of an alert's page and not yet saved. It is kept here so that none of it stays in a shared computer's browser.</summary>
internal sealed class Draft
{
    public Guid AlertId { get; init; }

    public Guid StaffId { get; init; }

    public required string Field { get; init; }

    public required string Text { get; set; }

    public DateTimeOffset SavedAt { get; set; }

    internal sealed class Table : IEntityTypeConfiguration<Draft>
    {
        public void Configure(EntityTypeBuilder<Draft> builder)
        {
            builder.HasKey(nameof(AlertId), nameof(StaffId), nameof(Field));
            builder.HasOne<Alert>().WithMany().HasForeignKey(draft => draft.AlertId);
        }
    }
}
