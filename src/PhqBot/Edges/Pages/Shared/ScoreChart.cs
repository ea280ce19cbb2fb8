using PhqBot.Data.Wording;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>Where things go on a chart of totals. Across is in percent, so the chart fits any width while its text keeps its size.</summary>
internal sealed class ScoreChart(ScoreHistory history)
{
    public const int Height = 222;
    public const int Floor = 198;
    private const int Top = 6;
    private const int MostLabelled = 16;

    public IReadOnlyList<ScreeningSheet> Points { get; } =
    [.. history.All.Where(sheet => sheet.Screening.Total is not null)];

    public IEnumerable<(string Name, int Y, int Height)> Bands =>
        history.Instrument.Bands.Select(
            (band, index) =>
            {
                var top = Y(
                    history.Instrument.Bands.ElementAtOrDefault(index + 1)?.From - 0.5
                        ?? history.Instrument.HighestTotal + 2
                );
                return (DisplayText.Sentence(band.Name), top, (index == 0 ? Floor : Y(band.From - 0.5)) - top);
            }
        );

    public bool IsLabelled(int index) => Points.Count <= MostLabelled || index == 0 || index == Points.Count - 1;

    public int Y(double total) => (int)(Floor - ((total + 1) * (Floor - Top) / (history.Instrument.HighestTotal + 3)));

    public int Y(ScreeningSheet point) => Y(point.Screening.Total!.Value);

    public string X(ScreeningSheet point)
    {
        var first = Points[0].Screening.StartedAt;
        var span = Points[^1].Screening.StartedAt - Points[0].Screening.StartedAt;
        return FormattableString.Invariant(
            $"{(span == TimeSpan.Zero ? 50 : 5 + (90 * ((point.Screening.StartedAt - first) / span))):0.#}%"
        );
    }
}
