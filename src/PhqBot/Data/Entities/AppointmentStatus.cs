namespace PhqBot.Data.Entities;

internal enum AppointmentStatus
{
    Booked,
    Cancelled,
}
