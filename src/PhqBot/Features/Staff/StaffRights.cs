using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Staff;

/// <summary>What a signed-in member may do, from their role and the clinic's settings.</summary>
/// <param name="NeedsSecondFactor">The clinic requires one, and they have still to add it.</param>
internal sealed record StaffRights(StaffMember Member, StaffSettings Settings, bool NeedsSecondFactor)
{
    public bool SeesOwnPatientsOnly => Member.Role == Role.Clinician && Settings.OwnPatientsOnly;

    public bool Allows(Permission permission) =>
        permission switch
        {
            Permission.OwnAccount => true,
            _ when NeedsSecondFactor => false,
            Permission.Enrol => true,
            Permission.Care => Member.IsClinical,

            // A file can name any patient, and its preview shows what is on their record.
            Permission.Import => Member.IsClinical && !SeesOwnPatientsOnly,
            Permission.Export => Member.IsClinical && (Member.MayExport || !Settings.ExportNeedsPermission),
            Permission.Administer => Member.Role == Role.Admin,
            _ => false,
        };
}
