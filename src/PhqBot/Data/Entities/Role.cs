namespace PhqBot.Data.Entities;

internal enum Role
{
    Clinician,

    /// <summary>A clinician who can also manage accounts, programs, keys and data.</summary>
    Admin,
}
