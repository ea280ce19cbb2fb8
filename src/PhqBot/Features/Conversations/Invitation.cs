namespace PhqBot.Features.Conversations;

/// <param name="DaytimeZone">Null to ignore quiet hours.</param>
internal sealed record Invitation(Guid CheckInId, string? DaytimeZone, DateTimeOffset GiveUpAt);
