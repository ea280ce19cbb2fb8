using System.Text.Json;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PhqBot.Core.Dialog;

namespace PhqBot.Data.Entities;

/// <summary>One phone number, one Teams chat or one visit to the web chat.</summary>
internal sealed class Conversation : IVersioned
{
    private DialogState? _state;

    public Guid Id { get; init; } = Ids.New();

    public Channel Channel { get; init; }

    /// <summary>The phone number, or the channel's own id for the chat. No two channels' addresses look alike.</summary>
    public required string Address { get; init; }

    /// <summary>Whose it is just now. On a shared phone that is known only during a check-in.</summary>
    public Guid? PatientId { get; set; }

    /// <summary>The conversation whose link opened this one.</summary>
    public Guid? OriginId { get; set; }

    /// <summary>How to reach the person: their number, their name in Teams, or what a visitor typed.</summary>
    public string? Contact { get; set; }

    /// <summary>What Bot Framework needs in order to write to the chat.</summary>
    public string? Reference { get; set; }

    public string StateJson { get; private set; } = "{}";

    public DialogState State
    {
        get => _state ??= JsonSerializer.Deserialize<DialogState>(StateJson, WireFormat.CompactJson)!;
        set
        {
            (_state, StateJson) = (value, JsonSerializer.Serialize(value, WireFormat.CompactJson));
            (SittingId, ExpiresAt, OptedOut) = (
                value.Sitting?.Id,
                value.Sitting?.ExpiresAt,
                value.OptOut != OptOut.None
            );
        }
    }

    // These three repeat the state, so that they can be searched.
    public Guid? SittingId { get; private set; }

    public DateTimeOffset? ExpiresAt { get; private set; }

    public bool OptedOut { get; private set; }

    public int LastSequence { get; set; }

    /// <summary>The first text that carried the open question. A reply cannot be its answer until that text could be read.</summary>
    public Guid? QuestionMessageId { get; set; }

    public DateTimeOffset? StaffTalkingUntil { get; set; }

    /// <summary>When a visitor cleared the chat; its token then opens nothing.</summary>
    public DateTimeOffset? ClearedAt { get; set; }

    public DateTimeOffset LastActiveAt { get; set; }

    public int Version { get; set; }

    /// <summary>For the alert's page, which must open even if the state is damaged.</summary>
    public string? Language
    {
        get
        {
            try
            {
                return State.Language;
            }
            catch (JsonException)
            {
                return null;
            }
        }
    }

    public bool IsAnonymous => Channel is Channel.Web or Channel.BotFramework && PatientId is null && OriginId is null;

    internal sealed class Table : IEntityTypeConfiguration<Conversation>
    {
        public void Configure(EntityTypeBuilder<Conversation> builder)
        {
            builder.Ignore(conversation => conversation.State);
            builder.HasIndex(conversation => conversation.Address).IsUnique();
            builder.HasIndexWhereSet(nameof(SittingId));
            builder.HasIndexWhereSet(nameof(ExpiresAt));
            builder.HasIndexWhereSet(nameof(PatientId));
        }
    }
}
