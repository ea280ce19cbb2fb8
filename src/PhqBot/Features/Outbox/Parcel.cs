using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>One send: an item, or several notices for one destination.</summary>
internal sealed record Parcel(Carrier Carrier, IReadOnlyList<long> ItemIds, Envelope Envelope);
