using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Conversations;

/// <summary>A turn that the dialog has run, whose events are still to be stored.</summary>
/// <param name="Conversation">It holds the new state already.</param>
internal sealed record FinishedTurn(
    Conversation Conversation,
    ConversationOwners Owners,
    AlertHistory History,
    DialogState Before,
    TurnOptions Options,
    DateTimeOffset Now
)
{
    /// <summary>The screening that the turn was part of, or began.</summary>
    public Guid? ScreeningId => Before.Screening?.Id ?? Conversation.State.Screening?.Id;
}
