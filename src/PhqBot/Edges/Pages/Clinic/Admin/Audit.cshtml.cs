using PhqBot.Data.Entities;
using PhqBot.Edges.Pages.Shared;

namespace PhqBot.Edges.Pages.Clinic.Admin;

internal sealed class AuditModel : StaffPage
{
    private Dictionary<Guid, string?> _emails = [];

    public IReadOnlyList<(AuditEntry Entry, string? Patient, string? Reason)> Rows { get; private set; } = [];

    public string? EmailOf(Guid? staffId) => staffId is { } id ? _emails.GetValueOrDefault(id) : null;

    /// <param name="before">Pages go by id, since the log grows too long to count.</param>
    public async Task OnGetAsync(Guid? patient, Guid? before, bool emergencies)
    {
        await using var db = Database.Open();
        var entries = patient is null ? db.Audit : db.Audit.Where(entry => entry.PatientId == patient);
        entries = emergencies ? entries.Where(entry => entry.Action == EmergencyAccess.AuditAction) : entries;
        var rows = await (before is { } id ? entries.Where(entry => entry.Id < id) : entries)
            .OrderByDescending(entry => entry.Id)
            .Take(Pager.Size)
            .Select(entry => new
            {
                entry,
                Name = db
                    .Patients.Where(known => known.Id == entry.PatientId)
                    .Select(known => known.Name)
                    .FirstOrDefault(),
                Reason = db
                    .EmergencyAccesses.Where(access => access.Id == entry.RecordId)
                    .Select(access => access.Reason)
                    .FirstOrDefault(),
            })
            .ToListAsync();
        Rows = rows.ConvertAll(row => (row.entry, row.Name, row.Reason));
        _emails = await db.Users.ToDictionaryAsync(member => member.Id, member => member.Email);
        await AuditAsync("Viewed the audit log", patient);
    }
}
