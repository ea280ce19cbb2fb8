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
            _state = value;
            StateJson = JsonSerializer.Serialize(value, WireFormat.CompactJson);
            SittingId = value.Sitting?.Id;
            ExpiresAt = value.ExpiresAt;
            OptedOut = value.OptOut != OptOut.None;
        }
    }

    // These three repeat the state, so that they can be searched.
    public Guid? SittingId { get; private set; }

    public DateTimeOffset? ExpiresAt { get; private set; }

    public bool OptedOut { get; private set; }

    public int LastSequence { get; private set; }

    /// <summary>The first text that carried the open question. A reply cannot be its answer until that text could be read.</summary>
    public Guid? QuestionMessageId { get; private set; }

    public DateTimeOffset? StaffTalkingUntil { get; private set; }

    /// <summary>When a visitor cleared the chat; its token then opens nothing.</summary>
    public DateTimeOffset? ClearedAt { get; private set; }

    public DateTimeOffset LastActiveAt { get; private set; }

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

    /// <summary>Takes the next place in the transcript.</summary>
    public int NextSequence() => ++LastSequence;

    public void Touch(DateTimeOffset now) => LastActiveAt = now;

    public void QuestionAskedIn(Message message) => QuestionMessageId = message.Id;

    /// <summary>A visitor may give several ways to reach them, and none replaces another.</summary>
    public void AddContact(string contact) => Contact = Contact is null ? contact : $"{Contact}; {contact}";

    /// <summary>Staff have written, so the bot holds its questions for a while.</summary>
    public void HoldForStaff(DateTimeOffset now, TimeSpan hold)
    {
        State = State with { StaffSpokeLast = true, Fruitless = 0 };
        StaffTalkingUntil = now + hold;
        Touch(now);
    }

    public void HandBackToBot() => StaffTalkingUntil = null;

    public void Clear(DateTimeOffset now) => ClearedAt ??= now;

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
