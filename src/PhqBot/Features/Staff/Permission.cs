namespace PhqBot.Features.Staff;

internal enum Permission
{
    OwnAccount,

    /// <summary>Enrol patients, correct their details and invite them.</summary>
    Enrol,

    /// <summary>See answers, messages and alerts, and act on them.</summary>
    Care,

    Import,
    Export,
    Administer,
}
