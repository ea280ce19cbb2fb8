namespace PhqBot.Features.Outbox;

/// <param name="SawMore">Some items were put off or dropped, so others behind them may be due.</param>
/// <param name="NextSlot">How soon the SMS rate allows another text, if one is waiting.</param>
internal sealed record OutboxClaim(IReadOnlyList<Parcel> Parcels, bool SawMore, TimeSpan? NextSlot)
{
    public static OutboxClaim Nothing { get; } = new([], false, null);
}
