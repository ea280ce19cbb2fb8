namespace PhqBot.Data.Entities;

internal enum CheckInStatus
{
    /// <summary>For daytime, or for a shared phone to be free.</summary>
    Waiting,
    Open,
    Completed,

    /// <summary>It expired, or the patient could not be invited.</summary>
    Missed,
    Cancelled,
}
