namespace PhqBot.Data.Entities;

/// <summary>The four ways in which NIMH's Brief Suicide Safety Assessment can end.</summary>
internal enum Disposition
{
    EmergencyEvaluation,
    FurtherEvaluation,
    NonUrgentFollowUp,
    NothingFurther,
}
