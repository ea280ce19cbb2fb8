using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PhqBot.Core.Dialog;

namespace PhqBot.Data.Entities;

/// <summary>One line of an alert's timeline.</summary>
internal sealed class AlertEvent
{
    public Guid Id { get; init; } = Ids.New();

    public Guid AlertId { get; set; }

    public DateTimeOffset At { get; init; }

    public AlertEventKind Kind { get; init; }

    public Concern? Concern { get; init; }

    /// <summary>The number of the safety item that the concern is about. Null stands for the PHQ-9's ninth.</summary>
    public int? Item { get; init; }

    public Priority? Priority { get; init; }

    public Guid? ScreeningId { get; init; }

    public Guid? ConversationId { get; init; }

    /// <summary>Who was told, or who acted.</summary>
    public string? Who { get; init; }

    /// <summary>The patient's words, or what went wrong.</summary>
    public string? Detail { get; init; }

    /// <summary>Its detail is something that the person wrote, and not an option or a score.</summary>
    public bool IsInTheirWords => Concern is Core.Dialog.Concern.RiskLanguage or >= Core.Dialog.Concern.NotChecked;

    internal sealed class Table : IEntityTypeConfiguration<AlertEvent>
    {
        public void Configure(EntityTypeBuilder<AlertEvent> builder) =>
            builder.HasOne<Alert>().WithMany().HasForeignKey(entry => entry.AlertId);
    }
}
