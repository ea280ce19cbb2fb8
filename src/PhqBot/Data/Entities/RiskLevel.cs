namespace PhqBot.Data.Entities;

/// <summary>A clinician's judgement of suicide risk overall.</summary>
internal enum RiskLevel
{
    Low,
    Moderate,
    High,
}
