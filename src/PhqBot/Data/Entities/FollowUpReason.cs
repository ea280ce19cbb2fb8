namespace PhqBot.Data.Entities;

internal enum FollowUpReason
{
    AfterAlert,
    NotReached,
    PositiveResult,
}
