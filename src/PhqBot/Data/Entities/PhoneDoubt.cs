namespace PhqBot.Data.Entities;

/// <summary>What a message from a patient's phone said that makes it doubtful who is there.</summary>
internal enum PhoneDoubt
{
    WrongNumber,
    ReportedDeath,
}
