namespace PhqBot.Data.Entities;

internal enum Cadence
{
    EveryNWeeks,
    Once,

    /// <summary>Intake, 3, 6, 9 and 12 months, and discharge.</summary>
    Milestones,
}
