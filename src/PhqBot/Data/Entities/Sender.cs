namespace PhqBot.Data.Entities;

internal enum Sender
{
    Patient,
    Bot,
    Staff,
}
