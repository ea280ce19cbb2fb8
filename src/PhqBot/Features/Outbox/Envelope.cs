namespace PhqBot.Features.Outbox;

/// <param name="ValidFor">How long it may wait in the carrier's own queue.</param>
internal sealed record Envelope(
    Guid DeliveryId,
    string Address,
    string? Subject,
    string Body,
    Guid? MessageId = null,
    TimeSpan? ValidFor = null,
    Guid? AlertId = null
)
{
    /// <summary>Someone's safety rests on it, so the carrier's fraud filter must not hold it back.</summary>
    public bool IsVital { get; init; }

    /// <summary>For e-mail to a patient, the address that stops any more.</summary>
    public string? StopUrl { get; init; }

    public EarlierTry? EarlierTry { get; init; }
}
