using PhqBot.Data.Entities;
using PhqBot.Edges.Pages.Shared;

namespace PhqBot.Edges.Pages.Clinic.Admin;

internal sealed class AuditModel : StaffPage
{
    private Dictionary<Guid, string?> _emails = [];

    public IReadOnlyList<(AuditEntry Entry, string? Patient)> Rows { get; private set; } = [];

    public string? EmailOf(Guid? staffId) => staffId is { } id ? _emails.GetValueOrDefault(id) : null;

    /// <param name="before">Pages go by id, since the log grows too long to count.</param>
    public async Task OnGetAsync(Guid? patient, Guid? before)
    {
        await using var db = Database.Open();
        var entries = patient is null ? db.Audit : db.Audit.Where(entry => entry.PatientId == patient);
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
            })
            .ToListAsync();
        Rows = rows.ConvertAll(row => (row.entry, row.Name));
        _emails = await db.Users.ToDictionaryAsync(member => member.Id, member => member.Email);
        await AuditAsync("Viewed the audit log", patient);
    }
}
