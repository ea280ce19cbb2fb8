using PhqBot.Screenings;

namespace PhqBot.Pages;

internal sealed class ReportsModel : StaffPage
{
    public static IReadOnlyList<int> Periods { get; } = [30, 90, 365];

    public int Days { get; private set; }

    public Report Report { get; private set; } = null!;

    public async Task OnGetAsync(int days)
    {
        Days = Periods.Contains(days) ? days : Periods[0];
        Report = await Report.LoadAsync(Database, Now.AddDays(-Days));
        await AuditAsync("Viewed the reports");
    }
}
