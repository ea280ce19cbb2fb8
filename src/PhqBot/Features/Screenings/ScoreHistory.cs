using PhqBot.Core.Dialog;
using PhqBot.Core.Instruments;
using PhqBot.Core.Scoring;
using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Features.Screenings;

/// <summary>One patient's screenings on one instrument, oldest first.</summary>
/// <param name="Episode">Those with a total since they last came into care.</param>
internal sealed record ScoreHistory(IReadOnlyList<ScreeningSheet> All, IReadOnlyList<ScreeningSheet> Episode)
{
    public Instrument Instrument => All[^1].Instrument;

    /// <summary>Null until there are two totals to compare.</summary>
    public Course? Course =>
        Episode is [var first, .., var latest]
            ? new(first.Screening.Total!.Value, latest.Screening.Total!.Value)
            : null;

    /// <summary>The latest total is meaningfully above the episode's first, or above the one before it.</summary>
    public bool IsWorsening =>
        Episode is [.., var before, var latest]
        && (
            Course!.Value.IsMeaningfulRise(Instrument)
            || new Course(before.Screening.Total!.Value, latest.Screening.Total!.Value).IsMeaningfulRise(Instrument)
        );

    /// <summary>The longest instrument first, which puts the PHQ-9 before the GAD-7.</summary>
    public static List<ScoreHistory> Of(
        Patient? patient,
        IEnumerable<Screening> screenings,
        InstrumentArchive archive
    ) =>
        [
            .. screenings
                .OrderBy(screening => screening.StartedAt)
                .ThenBy(screening => screening.Id)
                .Select(screening => new ScreeningSheet(screening, archive.Of(screening)))
                .GroupBy(sheet => sheet.Instrument.Id)
                .Select(same => new ScoreHistory(
                    [.. same],
                    [
                        .. same.Where(sheet =>
                            sheet.Screening is { Total: not null, Status: ScreeningStatus.Completed }
                            && !(sheet.Screening.StartedAt < patient?.ReadmittedAt)
                        ),
                    ]
                ))
                .OrderByDescending(history => history.Instrument.Items.Count),
        ];
}
