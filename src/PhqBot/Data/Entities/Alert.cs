using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PhqBot.Core.Dialog;

namespace PhqBot.Data.Entities;

/// <summary>One person's flag, with every reason that has joined it. Only staff close it.</summary>
internal sealed class Alert : IVersioned
{
    public Guid Id { get; init; } = Ids.New();

    /// <summary>The patient or, for someone unknown, their conversation.</summary>
    public Guid PersonId { get; set; }

    public Guid? PatientId { get; set; }

    public Guid? ConversationId { get; set; }

    public Guid? ScreeningId { get; set; }

    public Priority Priority { get; set; }

    public AlertStatus Status { get; set; }

    public DateTimeOffset RaisedAt { get; init; }

    /// <summary>When it was raised, or last opened again.</summary>
    public DateTimeOffset WaitingSince { get; set; }

    /// <summary>When the next person in the chain is to be told. Null once someone has acknowledged it.</summary>
    public DateTimeOffset? NotifyAt { get; set; }

    /// <summary>How many times the chain has been stepped.</summary>
    public int Step { get; set; }

    /// <summary>Counted, so that a new reason is always a change to this row: it cannot then join an alert that is being resolved.</summary>
    public int Reasons { get; set; }

    /// <summary>The first time, for the reports.</summary>
    public DateTimeOffset? AcknowledgedAt { get; set; }

    public string? AcknowledgedBy { get; set; }

    public DateTimeOffset? ResolvedAt { get; set; }

    public AlertOutcome? Outcome { get; set; }

    public string? Note { get; set; }

    /// <summary>Who has taken it on, if they have an account.</summary>
    public Guid? OwnerId { get; set; }

    /// <summary>While it is acknowledged and not resolved: when its owner is next reminded.</summary>
    public DateTimeOffset? RemindAt { get; set; }

    /// <summary>How many reminders have gone since its owner last did anything.</summary>
    public int Reminders { get; set; }

    /// <summary>Made by the "send a test alert" button, about nobody.</summary>
    public bool IsTest { get; init; }

    public int Version { get; set; }

    internal sealed class Table : IEntityTypeConfiguration<Alert>
    {
        public void Configure(EntityTypeBuilder<Alert> builder)
        {
            builder
                .HasIndex([nameof(PersonId)], "OneOpenAlertPerPerson")
                .IsUnique()
                .HasFilter("\"ResolvedAt\" IS NULL");
            builder.HasIndex(alert => new
            {
                alert.Status,
                alert.Priority,
                alert.WaitingSince,
            });
            builder.HasIndex(alert => alert.RaisedAt);
            builder.HasIndexWhereSet(nameof(ResolvedAt));
            builder.HasIndexWhereSet(nameof(NotifyAt));
            builder.HasIndexWhereSet(nameof(PatientId));
            builder.HasIndexWhereSet(nameof(ConversationId));
        }
    }
}
