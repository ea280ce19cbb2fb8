namespace PhqBot.Core.Dialog;

/// <summary>From least to most urgent.</summary>
public enum Priority
{
    Review,
    High,
    Acute,
}

/// <summary>Why a conversation was flagged.</summary>
public enum Concern
{
    SafetyItemAboveZero,
    SafetyItemMayBeAboveZero,
    SafetyItemSkipped,
    SafetyItemUnreadable,
    SafetyItemUnanswered,

    /// <summary>A reply that may be above 0 came too soon after the safety item to count as its answer.</summary>
    SafetyItemTooSoon,
    RightNowYes,
    RightNowUnsure,
    RightNowDeclined,
    RiskLanguage,
    SevereTotal,
    MeaningfulRise,

    /// <summary>The message could not be checked, so a person must read it.</summary>
    NotChecked,
}

/// <summary>Why a message needs a person.</summary>
public enum InboxReason
{
    Unreadable,
    Attachment,
    OutsideScreening,
    AskedForPerson,
    TalkingToStaff,

    /// <summary>An edit, a message in a group, or one that came while storage was down.</summary>
    NotCounted,
}

/// <summary>Something for the host to store in the same transaction as the new state.</summary>
public abstract record DialogEvent
{
    private DialogEvent() { }

    public sealed record ScreeningChanged(ScreeningProgress Screening) : DialogEvent;

    /// <param name="Words">What the person said or chose.</param>
    public sealed record Flagged(Priority Priority, Concern Concern, Guid? ScreeningId, string? Words) : DialogEvent;

    public sealed record ForInbox(InboxReason Reason) : DialogEvent;

    /// <summary>An anonymous visitor said how to reach them.</summary>
    public sealed record ContactGiven(string Contact) : DialogEvent;

    public sealed record SittingEnded(Sitting Sitting, bool Completed) : DialogEvent;
}

/// <param name="Reply">One message, since phones do not keep the order of several; null for silence.</param>
public sealed record Outcome(DialogState State, Reply? Reply, IReadOnlyList<DialogEvent> Events);
