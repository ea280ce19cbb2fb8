namespace PhqBot.Data.Entities;

/// <summary>An <c>Idempotency-Key</c> that has been used, and what it created.</summary>
[PrimaryKey(nameof(ApiKeyId), nameof(Key))]
internal sealed class IdempotentRequest
{
    public Guid ApiKeyId { get; init; }

    public required string Key { get; init; }

    public required string RequestHash { get; init; }

    public Guid CreatedId { get; set; }

    public DateTimeOffset At { get; init; }
}
