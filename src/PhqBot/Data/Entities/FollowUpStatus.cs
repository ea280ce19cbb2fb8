namespace PhqBot.Data.Entities;

internal enum FollowUpStatus
{
    Open,
    Done,
}
