using System.Text.Json;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PhqBot.Core.Dialog;

namespace PhqBot.Data.Entities;

/// <summary>One line of a transcript.</summary>
internal sealed class Message
{
    /// <summary>Stands in the transcript for a picture or file, which is never fetched or kept.</summary>
    public const string AttachmentMark = "[picture or file]";

    public Guid Id { get; init; } = Ids.New();

    public Guid ConversationId { get; init; }

    /// <summary>Its place in the conversation, from 1.</summary>
    public int Sequence { get; init; }

    public Guid? PatientId { get; set; }

    public Guid? ScreeningId { get; set; }

    public Sender Sender { get; init; }

    /// <summary>The channel's id for an inbound message. Its unique index is what makes a repeat count once.</summary>
    public string? ExternalId { get; init; }

    public required string Text { get; init; }

    /// <summary>The reply in parts, for drawing buttons. A text keeps only its question, to tell later what was being answered.</summary>
    public string? ReplyJson { get; private init; }

    public DateTimeOffset At { get; init; }

    public bool IsSafety { get; init; }

    public InboxReason? InboxReason { get; set; }

    /// <summary>Set while it waits in the inbox.</summary>
    public DateTimeOffset? WaitingSince { get; set; }

    /// <summary>Who wrote it, or dealt with it.</summary>
    public string? StaffName { get; set; }

    public Delivery Delivery { get; set; }

    public DateTimeOffset? SentAt { get; set; }

    /// <summary>Why it did not arrive, in plain words.</summary>
    public string? Problem { get; set; }

    public string? TwilioSid { get; set; }

    public Reply? Reply
    {
        get =>
            field ??= ReplyJson is null ? null : JsonSerializer.Deserialize<Reply>(ReplyJson, WireFormat.CompactJson);
        init =>
            (field, ReplyJson) = (
                value,
                value is null ? null : JsonSerializer.Serialize(value, WireFormat.CompactJson)
            );
    }

    internal sealed class Table : IEntityTypeConfiguration<Message>
    {
        public void Configure(EntityTypeBuilder<Message> builder)
        {
            builder.Ignore(message => message.Reply);
            builder.HasOne<Conversation>().WithMany().HasForeignKey(message => message.ConversationId);
            builder.Property(message => message.Delivery).IsConcurrencyToken();
            builder.HasIndex(message => new { message.ConversationId, message.Sequence }).IsUnique();
            builder.HasIndexWhereSet(nameof(ExternalId), nameof(ConversationId)).IsUnique();
            builder.HasIndexWhereSet(nameof(PatientId));
            builder
                .HasIndex(message => new { message.ConversationId, message.WaitingSince })
                .HasFilter("\"WaitingSince\" IS NOT NULL");
            builder.HasIndexWhereSet(nameof(TwilioSid));
        }
    }
}
