using Microsoft.AspNetCore.Mvc;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Pages.Clinic;

/// <summary>Lets a clinician into another's patient at once, and puts that in the audit log. It names nobody until then.</summary>
internal sealed class EmergencyModel : StaffPage
{
    private const int LongestReason = 500;

    [FromQuery(Name = "patient")]
    public Guid? PatientId { get; set; }

    /// <summary>The page that they were trying to open.</summary>
    [FromQuery]
    public string? Next { get; set; }

    public Task<IActionResult> OnPostAsync(string? record, string? reason) =>
        TryAsync(async () =>
        {
            var patientId = await Database.WriteAsync(db =>
                OpenAsync(db, InputParser.Tidy(record), InputParser.Tidy(reason))
            );
            return Done(
                $"This record is open to you until {Time(Now + EmergencyAccess.Life)}.",
                Url.IsLocalUrl(Next) ? Next : $"/clinic/patients/{patientId}"
            );
        });

    private async Task<Guid> OpenAsync(ClinicDb db, string? record, string? reason)
    {
        RefusalException.ThrowIfAny(
            ("reason", reason?.Length <= LongestReason, $"Say why you need it, in up to {LongestReason} characters.")
        );
        var patient = PatientId is { } id
            ? await db.Patients.GetAsync(id)
            : await db.Patients.SingleOrDefaultAsync(known => known.ExternalId == record)
                ?? throw RefusalException.Of("record", "No patient has this record number.");
        var access = new EmergencyAccess
        {
            StaffId = Me.Id,
            PatientId = patient.Id,
            At = Now,
            Reason = reason!,
        };
        db.EmergencyAccesses.Add(access);
        db.Record(Me.Name, EmergencyAccess.AuditAction, Now, patient.Id, access.Id);
        return patient.Id;
    }
}
