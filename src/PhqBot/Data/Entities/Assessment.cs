using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>A clinician's assessment of risk, made on resolving an alert or on following it up. What they did not say is null.</summary>
internal sealed class Assessment
{
    public Guid Id { get; init; } = Ids.New();

    public Guid AlertId { get; init; }

    public DateTimeOffset At { get; init; }

    public required string By { get; init; }

    public RiskLevel? RiskLevel { get; init; }

    public string? Reasoning { get; init; }

    public Disposition? Disposition { get; init; }

    public bool? SafetyPlanMade { get; init; }

    public bool? MeansDiscussed { get; init; }

    internal sealed class Table : IEntityTypeConfiguration<Assessment>
    {
        public void Configure(EntityTypeBuilder<Assessment> builder) =>
            builder.HasOne<Alert>().WithMany().HasForeignKey(assessment => assessment.AlertId);
    }
}
