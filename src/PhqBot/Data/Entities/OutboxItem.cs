using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>Something to send. The row is deleted once it has gone, or has been given up on.</summary>
internal sealed class OutboxItem(DateTimeOffset createdAt)
{
    private static readonly TimeSpan UsualLife = TimeSpan.FromDays(7);

    private string _lane = "";

    public long Id { get; init; }

    /// <summary>The same on every attempt, so that a receiver can tell a repeat.</summary>
    public Guid DeliveryId { get; init; } = Ids.New();

    public Carrier Carrier { get; init; }

    /// <summary>A number, an e-mail address, a Bot Framework reference, or a webhook's name (its URL may hold a secret).</summary>
    public required string Address { get; init; }

    /// <summary>Items of one lane go one at a time, in order.</summary>
    public required string Lane
    {
        get => _lane;
        init => _lane = value;
    }

    /// <summary>What staff call this destination. Null for a patient's.</summary>
    public string? Label { get; init; }

    public string? Subject { get; init; }

    /// <summary>For a notice, the notice as JSON: several can then go as one.</summary>
    public required string Body { get; init; }

    /// <summary>For e-mail to a patient, the address that stops any more.</summary>
    public string? StopUrl { get; init; }

    public bool IsNotice { get; init; }

    public Urgency Urgency { get; init; } = Urgency.Invitation;

    public Guid? MessageId { get; init; }

    public Guid? PatientId { get; init; }

    public Guid? CheckInId { get; init; }

    public Guid? AlertId { get; init; }

    /// <summary>If set, it is sent only in the daytime of this zone.</summary>
    public string? DaytimeZone { get; init; }

    public DateTimeOffset CreatedAt { get; private init; } = createdAt;

    public DateTimeOffset DueAt { get; private set; } = createdAt;

    public DateTimeOffset GiveUpAt { get; init; } = createdAt + UsualLife;

    /// <summary>While a server is sending it. If that server dies, the lease runs out and another takes over.</summary>
    public DateTimeOffset? LeasedUntil { get; private set; }

    public int Attempts { get; private set; }

    public static string LaneOf(Carrier carrier, string address) =>
        $"{carrier.Name()}:{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(address)), 0, 16)}";

    /// <summary>Invitations can wait overnight, so they have a lane of their own and hold up no reply.</summary>
    public static string InvitationLane(Guid conversationId) => $"{conversationId:N}:invitations";

    /// <summary>A lane keeps its order, so for something urgent to go first, all that is ahead of it must too.</summary>
    public static async Task HurryLaneAsync(ClinicDb db, string lane, DateTimeOffset time)
    {
        await db.SaveChangesAsync();
        await db
            .Outbox.Where(ahead => ahead.Lane == lane)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(ahead => ahead.Urgency, Urgency.Safety)
                    .SetProperty(ahead => ahead.DueAt, ahead => ahead.DueAt < time ? ahead.DueAt : time)
            );
    }

    /// <summary>A server is about to try it.</summary>
    public void Lease(DateTimeOffset until)
    {
        LeasedUntil = until;
        Attempts++;
    }

    /// <summary>Nobody is to try it before this time.</summary>
    public void PutOff(DateTimeOffset until)
    {
        LeasedUntil = null;
        DueAt = until;
    }

    /// <summary>Takes it out of its lane, so that it holds up nothing while it is retried.</summary>
    /// <param name="group">Items set aside under one id stay together.</param>
    public void SetAside(Guid group) => _lane = $"aside:{group:N}";

    internal sealed class Table : IEntityTypeConfiguration<OutboxItem>
    {
        public void Configure(EntityTypeBuilder<OutboxItem> builder)
        {
            builder.HasIndex(item => new { item.Lane, item.Id });
            builder.HasIndex(item => new
            {
                item.Carrier,
                item.Urgency,
                item.Id,
            });
        }
    }
}
