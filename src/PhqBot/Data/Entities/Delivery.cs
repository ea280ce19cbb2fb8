namespace PhqBot.Data.Entities;

internal enum Delivery
{
    /// <summary>Inbound, or read straight from the web request.</summary>
    None,
    Queued,
    Sent,
    Delivered,
    Failed,
}
