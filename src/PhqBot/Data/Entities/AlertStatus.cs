namespace PhqBot.Data.Entities;

internal enum AlertStatus
{
    Open,
    Acknowledged,
    Resolved,
}
