using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using PhqBot.Edges.Api;
using PhqBot.Edges.Pages.Clinic.Patients;
using PhqBot.Features.Patients;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Clinic.Admin;

internal sealed class PatientDataModel(PatientEraser erasure) : PatientPage
{
    private static readonly JsonSerializerOptions Readable = new(WireFormat.Json) { WriteIndented = true };

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostExportAsync() =>
        TryAsync(async () =>
        {
            RefusalException.ThrowIfAny(
                ("", Can(Permission.Export), "You do not have permission to export. An admin can give it, under Staff.")
            );
            var file = await Database.ReadAsync(async db =>
                await PatientFile.LoadAsync(db, await db.Patients.GetAsync(Id))
            );
            await AuditAsync("Exported the patient's data", Id);
            return File(JsonSerializer.SerializeToUtf8Bytes(file, Readable), "application/json", $"patient-{Id}.json");
        });

    public async Task<IActionResult> OnPostEraseAsync(string? confirm)
    {
        var result = await ChangeAsync(
            "The patient is erased.",
            (db, patient) =>
                confirm?.Trim() == patient.ExternalId
                    ? erasure.EraseAsync(db, patient, Me.Name)
                    : throw RefusalException.Of("confirm", "Type the patient's record number to confirm."),
            "/clinic/patients"
        );
        await Database.ScrubAsync();
        return result;
    }
}
