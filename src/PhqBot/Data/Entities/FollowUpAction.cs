namespace PhqBot.Data.Entities;

/// <summary>What was done to close a follow-up.</summary>
internal enum FollowUpAction
{
    Reached,
    StoppedTrying,
    Discussed,
    AppointmentMade,
    Referred,
    TreatmentChanged,
    NoChangeNeeded,
    DealtWithInAlert,
}
