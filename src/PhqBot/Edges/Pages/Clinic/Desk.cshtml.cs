using PhqBot.Data.Entities;
using PhqBot.Edges.Pages.Shared;
using PhqBot.Features.Patients;

namespace PhqBot.Edges.Pages.Clinic;

/// <summary>The front desk's list of patients. Unlike the caseload, nothing in it or in its order comes from an answer.</summary>
internal sealed class DeskModel : SearchPage
{
    private List<CheckIn> _checkIns = [];

    public Pager Pager { get; private set; } = null!;

    public IReadOnlyList<Patient> Patients { get; private set; } = [];

    public CheckIn? LastCheckIn(Patient patient) => _checkIns.Find(checkIn => checkIn.PatientId == patient.Id);

    public async Task OnGetAsync()
    {
        await using var db = Database.Open();
        var found = db.Patients.Matching(Q);
        Pager = Pager.Of(Request, await found.CountAsync());
        Patients = await found.OrderBy(patient => patient.SearchText).Skip(Pager.Skip).Take(Pager.Size).ToListAsync();
        var ids = Patients.Select(patient => patient.Id).ToList();
        _checkIns = await db
            .CheckIns.Where(checkIn => ids.Contains(checkIn.PatientId))
            .OrderByDescending(checkIn => checkIn.CreatedAt)
            .ThenByDescending(checkIn => checkIn.Id)
            .ToListAsync();
        await AuditAsync("Viewed the list of patients");
    }
}
