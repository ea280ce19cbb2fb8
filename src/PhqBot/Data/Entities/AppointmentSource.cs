namespace PhqBot.Data.Entities;

internal enum AppointmentSource
{
    Api,
    File,
    Ehr,
}
