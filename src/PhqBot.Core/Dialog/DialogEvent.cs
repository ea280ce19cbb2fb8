using PhqBot.Core.Understanding;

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

    /// <summary>An attempt under way or just made, an overdose, means in hand, or intent with a time.</summary>
    AttemptOrIntent,
    MedicalEmergency,
    DangerFromSomeone,
    DangerToSomeone,
    SomeoneElseAtRisk,

    /// <summary>After the screening was over, they changed their answer to the safety item.</summary>
    SafetyItemCorrected,

    /// <summary>Someone with an unresolved high or acute alert wrote something more.</summary>
    WroteAgain,

    /// <summary>Words that the bot could not account for, from someone recently at risk.</summary>
    UnreadAfterRisk,

    /// <summary>Nobody read a message in the inbox by its deadline.</summary>
    UnreadPastDeadline,
    ReportedDeath,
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
    WrongNumber,
    ReportedDeath,

    /// <summary>A walk-in says that they are under 18, or is too young for the questionnaire.</summary>
    FromAChild,
}

/// <summary>Something for the host to store in the same transaction as the new state.</summary>
public abstract record DialogEvent
{
    private DialogEvent() { }

    public sealed record ScreeningChanged(ScreeningProgress Screening) : DialogEvent;

    /// <param name="Words">What the person said or chose.</param>
    public sealed record Flagged(Priority Priority, Concern Concern, Guid? ScreeningId, string? Words) : DialogEvent
    {
        /// <summary>For a concern about a safety item, its number, from 1.</summary>
        public int? Item { get; init; }
    }

    public sealed record ForInbox(InboxReason Reason) : DialogEvent
    {
        /// <summary>Nobody knows yet what it says, so if it goes unread it must become an alert.</summary>
        public bool HasDeadline { get; init; }
    }

    /// <summary>The right-now question was asked or answered with no screening open to hold the answer.</summary>
    public sealed record RightNowOutsideScreening(RightNowAnswer Answer) : DialogEvent;

    /// <summary>The message says that this is a wrong number, or that the patient has died.</summary>
    /// <param name="ScreeningId">The screening that was open, whose answers may not be the patient's.</param>
    public sealed record NotThePatient(Writer Writer, Guid? ScreeningId) : DialogEvent;

    /// <summary>An anonymous visitor said how to reach them.</summary>
    public sealed record ContactGiven(string Contact) : DialogEvent;

    public sealed record SittingEnded(Sitting Sitting, bool Completed) : DialogEvent;
}

/// <param name="Reply">One message, since phones do not keep the order of several; null for silence.</param>
public sealed record Outcome(DialogState State, Reply? Reply, IReadOnlyList<DialogEvent> Events);
