namespace PhqBot.Data.Entities;

internal enum AlertOutcome
{
    AssessedSafe,
    SafetyPlan,
    AppointmentMade,
    EmergencyCare,
    NotReached,
    NoRisk,
    Other,
}
