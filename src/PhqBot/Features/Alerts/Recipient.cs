namespace PhqBot.Features.Alerts;

/// <summary>A destination that is to be told of an alert now.</summary>
/// <param name="Step">The step of the chain at which its turn came.</param>
internal sealed record Recipient(Destination Destination, int Step)
{
    /// <summary>It has been told already, and is hearing of a new reason.</summary>
    public bool IsNews { get; init; }
}
