using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Clinic;

internal sealed class ReportsModel : StaffPage
{
    public static IReadOnlyList<int> Periods { get; } = [30, 90, 365];

    public int Days { get; private set; }

    public ClinicReport Report { get; private set; } = null!;

    public async Task OnGetAsync(int days)
    {
        Days = Periods.Contains(days) ? days : Periods[0];
        Report = await ClinicReport.LoadAsync(Database, Now.AddDays(-Days));
        await AuditAsync("Viewed the reports");
    }
}
