using PhqBot.Data.Wording;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Clinic.Patients;

internal sealed class PrintModel : PatientPage
{
    /// <summary>Two fit on one page: those answered most recently.</summary>
    public IReadOnlyList<ScoreHistory> Histories { get; private set; } = [];

    public IReadOnlyList<AlertSheet> Alerts { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await LoadAsync();
        Positives = await PositivesAsync();
        Alerts = await ChartedAlertsAsync();
        Histories =
        [
            .. (await HistoriesAsync())
                .OrderByDescending(history => history.All[^1].Screening.StartedAt)
                .Take(2)
                .OrderByDescending(history => history.Instrument.Items.Count),
        ];
    }
}
