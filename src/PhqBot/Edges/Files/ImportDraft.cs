using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Update;

namespace PhqBot.Edges.Files;

/// <summary>An import is worked out in a draft context that is never saved, so that the write itself is short.</summary>
internal static class ImportDraft
{
    /// <summary>What the draft would save. It checks no versions, so call <see cref="LockPatientsAsync"/> first.</summary>
    public static PreparedWrites WritesOf(ClinicDb draft)
    {
        draft.ChangeTracker.DetectChanges();
        return new(draft.GetService<IUpdateAdapterFactory>().Create().GetEntriesToSave(), checkVersions: false);
    }

    /// <summary>Gives the patients a new version, so that no other writer can change them or go on with what it has read.</summary>
    /// <returns>The version that each had. Anyone who has been erased is absent.</returns>
    public static async Task<Dictionary<Guid, int>> LockPatientsAsync(ClinicDb db, Guid[] ids)
    {
        var patients = db.Patients.Where(patient => EF.Parameter(ids).Contains(patient.Id));
        await patients.ExecuteUpdateAsync(set =>
            set.SetProperty(patient => patient.Version, patient => patient.Version + 1)
        );
        return await patients
            .Select(patient => new { patient.Id, patient.Version })
            .ToDictionaryAsync(patient => patient.Id, patient => patient.Version - 1);
    }
}
