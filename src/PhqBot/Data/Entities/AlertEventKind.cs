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
    CallAnswered,
    CallNotAnswered,
    Noted,
    StaffWrote,
    HandedOver,
    Reminded,
    WentStale,
    Assessed,
    FollowUpSet,
    FollowUpOverdue,
    FollowUpDone,

    /// <summary>The right-now question, asked outside a screening. The detail names a <c>RightNowAnswer</c>.</summary>
    RightNow,
    Rang,
    StaffTexted,
    Detached,
}
