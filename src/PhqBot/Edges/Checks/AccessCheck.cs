using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Checks;

/// <summary>Says how far staff are limited. That is the clinic's choice, so it is never a fault.</summary>
internal sealed class AccessCheck(AppSettings settings, Database database)
{
    public async Task<(Verdict, string)> RunAsync(bool canReadDatabase)
    {
        var staff = settings.Staff;
        var withoutFactor = canReadDatabase ? await database.ReadAsync(CountWithoutFactorAsync) : 0;
        var unassigned = canReadDatabase && staff.OwnPatientsOnly ? await database.ReadAsync(CountUnassignedAsync) : 0;
        string?[] sentences =
        [
            staff.RequireMultiFactor ? "A second factor is required." : "A second factor is optional.",
            withoutFactor > 0
                ? $"{withoutFactor} of the staff {(withoutFactor == 1 ? "has" : "have")} no passkey or authenticator app."
                : null,
            staff.OwnPatientsOnly ? "Clinicians see their own patients." : "Clinicians see every patient.",
            unassigned > 0
                ? $"Patients with no clinician ({unassigned:N0}) are seen only by admins until they have an alert."
                : null,
            staff.ExportNeedsPermission ? "Export needs permission." : "Any clinician may export.",
        ];
        return (Verdict.Ok, string.Join(' ', sentences.OfType<string>()));
    }

    private static Task<int> CountWithoutFactorAsync(ClinicDb db) =>
        db.Users.CountAsync(member =>
            !member.Disabled && !member.TwoFactorEnabled && !db.UserPasskeys.Any(passkey => passkey.UserId == member.Id)
        );

    private static Task<int> CountUnassignedAsync(ClinicDb db) =>
        db.Patients.CountAsync(patient =>
            patient.Status != PatientStatus.Discharged
            && !db.Users.Any(member =>
                member.Id == patient.ClinicianId && !member.Disabled && member.Role != Role.FrontDesk
            )
        );
}
