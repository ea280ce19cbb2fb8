using PhqBot.Data.Entities;

namespace PhqBot.Features.Conversations;

/// <param name="Reply">For a repeated message, the reply that it got the first time.</param>
internal sealed record TurnResult(Message? Received, Message? Reply);
