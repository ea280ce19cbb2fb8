namespace PhqBot.Data.Entities;

internal enum PatientStatus
{
    Active,
    Paused,
    Discharged,
}
