namespace PhqBot.Data.Entities;

internal enum Role
{
    Clinician,

    /// <summary>A clinician who can also manage accounts, programs, keys and data.</summary>
    Admin,

    /// <summary>Enrols and invites. Sees no answer, score, message or alert, and is never told of one.</summary>
    FrontDesk,
}
