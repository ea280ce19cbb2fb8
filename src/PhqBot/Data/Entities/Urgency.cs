namespace PhqBot.Data.Entities;

/// <summary>Lower goes first.</summary>
internal enum Urgency
{
    /// <summary>Crisis resources, and notices of urgent alerts.</summary>
    Safety,
    Reply,

    /// <summary>Invitations, reminders, and whatever else nobody is waiting for.</summary>
    Invitation,
}
