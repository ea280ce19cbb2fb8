using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>One notice of an alert to one destination. It outlives its outbox item, since replies and failures come later.</summary>
internal sealed class AlertNotice : IVersioned
{
    /// <summary>Also the <see cref="OutboxItem.DeliveryId"/> of the item that carries it.</summary>
    public Guid Id { get; init; } = Ids.New();

    public Guid AlertId { get; init; }

    public DateTimeOffset At { get; init; }

    public Carrier Carrier { get; init; }

    public required string Address { get; init; }

    public required string Label { get; init; }

    /// <summary>Null for a destination in the settings.</summary>
    public Guid? StaffId { get; init; }

    /// <summary>The alert's <see cref="Alert.Step"/> when it was written. Null once the chain has started over.</summary>
    public int? Step { get; init; }

    /// <summary>The alert's <see cref="Alert.Reasons"/> when it was written.</summary>
    public int Reasons { get; init; }

    /// <summary>What a text's reader replies to acknowledge.</summary>
    public string? Code { get; init; }

    /// <summary>A text's <see cref="OutboxItem.Body"/>, in case it must go again.</summary>
    public string? Body { get; init; }

    /// <summary>The delivery that last took it, which is another notice's when several went as one.</summary>
    public Guid? DeliveryId { get; private set; }

    /// <summary>Its last try failed, or nobody took the call.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>How many times the carrier took it and later reported it lost.</summary>
    public int Losses { get; private set; }

    public int Version { get; set; }

    public void MarkLeaving(Guid deliveryId) => DeliveryId = deliveryId;

    public void MarkSent() => HasFailed = false;

    public void MarkFailed() => HasFailed = true;

    /// <summary>Someone pressed the key, so the end of the call is no failure.</summary>
    public void MarkAnswered()
    {
        HasFailed = false;
        DeliveryId = null;
    }

    /// <summary>Forgets the delivery, so that a repeated report of it changes nothing.</summary>
    public void MarkLost()
    {
        HasFailed = true;
        DeliveryId = null;
        Losses++;
    }

    internal sealed class Table : IEntityTypeConfiguration<AlertNotice>
    {
        public void Configure(EntityTypeBuilder<AlertNotice> builder)
        {
            builder.HasOne<Alert>().WithMany().HasForeignKey(notice => notice.AlertId);
            builder.HasIndexWhereSet(nameof(Code));
            builder.HasIndexWhereSet(nameof(DeliveryId));
            builder.HasIndex(notice => notice.At);
        }
    }
}
