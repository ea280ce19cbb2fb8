namespace PhqBot.Data.Entities;

internal enum AlertEventKind
{
    Flagged,
    Told,
    NoticeFailed,
    NobodyToTell,
    CrisisTextFailed,
    ContactGiven,
    Acknowledged,
    Resolved,
    Attached,
}
