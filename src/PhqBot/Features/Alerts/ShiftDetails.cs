namespace PhqBot.Features.Alerts;

/// <summary>A shift as it is typed, on the clinic's clock.</summary>
/// <param name="Weeks">How many weeks running. One if left out.</param>
internal sealed record ShiftDetails(Guid? StaffId, DateTime? From, DateTime? Until, int? Weeks, bool IsOverride);
