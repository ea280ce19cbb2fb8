using PhqBot.Channels.Sms;
using PhqBot.CheckIns;
using PhqBot.Conversations;
using PhqBot.Core.Dialog;
using PhqBot.Core.Scoring;
using PhqBot.Storage;

namespace PhqBot.Screenings;

/// <summary>The clinic's figures for a period, each with its denominator.</summary>
internal sealed record Report(IReadOnlyList<Report.Ended> Screenings, IReadOnlyList<Report.Invited> CheckIns, IReadOnlyList<Report.Outcomes> Patients, IReadOnlyList<Report.Waits> Alerts, long SmsSegments)
{
    public static async Task<Report> LoadAsync(Database database, DateTimeOffset since)
    {
        // Each on a connection of its own, since each can scan many rows.
        Task<T> Run<T>(Func<ClinicDb, Task<T>> read) => Task.Run(() => database.ReadAsync(read));
        var (screenings, checkIns, patients) = (Run(db => EndedAsync(db, since)), Run(db => InvitedAsync(db, since)), Run(OutcomesAsync));
        var (alerts, segments) = (Run(db => WaitsAsync(db, since)), Run(db => SegmentsAsync(db, since)));
        return new(await screenings, await checkIns, await patients, await alerts, await segments);
    }

    private static Task<List<Ended>> EndedAsync(ClinicDb db, DateTimeOffset since) => db.Screenings
        .Where(screening => screening.EndedAt >= since && screening.Channel < Channel.Paper)
        .GroupBy(screening => new { screening.Channel, screening.Language, screening.Status, screening.Instrument, screening.Position })
        .Select(same => new Ended(same.Key.Channel, same.Key.Language, same.Key.Status == ScreeningStatus.Completed, same.Key.Instrument, same.Key.Position, same.Count()))
        .ToListAsync();

    private static async Task<List<Invited>> InvitedAsync(ClinicDb db, DateTimeOffset since)
    {
        var counts = await db.CheckIns.Where(checkIn => checkIn.EndedAt >= since).GroupBy(checkIn => new { checkIn.Channel, checkIn.Status }).Select(same => new { same.Key, Count = same.Count() }).ToListAsync();
        return
        [
            .. counts.Where(count => count.Key.Status != CheckInStatus.Cancelled).GroupBy(count => count.Key.Channel)
                .Select(same => new Invited(same.Key, same.Where(count => count.Key.Status == CheckInStatus.Completed).Sum(count => count.Count), same.Sum(count => count.Count))),
        ];
    }

    private static async Task<List<Outcomes>> OutcomesAsync(ClinicDb db) =>
    [
        await OutcomesAsync("PHQ-9", db.Patients.Select(patient => new Totals { First = patient.FirstPhq, Latest = patient.LatestPhq, Count = patient.PhqCount })),
        await OutcomesAsync("GAD-7", db.Patients.Select(patient => new Totals { First = patient.FirstGad, Latest = patient.LatestGad, Count = patient.GadCount })),
    ];

    private static async Task<Outcomes> OutcomesAsync(string instrument, IQueryable<Totals> totals) => await totals
        .Where(patient => patient.First >= Course.LowestBaseline)
        .GroupBy(_ => 1)
        .Select(all => new Outcomes(
            instrument,
            all.Count(),
            all.Sum(patient => patient.Count > 1 ? 1 : 0),
            all.Sum(patient => patient.Latest * 2 <= patient.First ? 1 : 0),
            all.Sum(patient => patient.Latest < Course.RemissionBelow ? 1 : 0)))
        .SingleOrDefaultAsync() ?? new(instrument, 0, 0, 0, 0);

    private static async Task<List<Waits>> WaitsAsync(ClinicDb db, DateTimeOffset since) =>
    [
        .. (await db.Alerts.Where(alert => alert.RaisedAt >= since && !alert.IsTest).Select(alert => new { alert.Priority, alert.RaisedAt, alert.AcknowledgedAt }).ToListAsync())
            .GroupBy(alert => alert.Priority, alert => alert.AcknowledgedAt - alert.RaisedAt)
            .OrderByDescending(same => same.Key)
            .Select(same => new Waits(same.Key, same.Count(), [.. same.OfType<TimeSpan>().Order()])),
    ];

    private static async Task<long> SegmentsAsync(ClinicDb db, DateTimeOffset since) =>
        (await db.Counters.Where(day => day.Name.StartsWith(SmsBudget.DayPrefix)).ToListAsync()).Where(day => string.CompareOrdinal(day.Name, SmsBudget.DayName(since)) >= 0).Sum(day => day.Value);

    /// <param name="Position">How many items had been answered or skipped.</param>
    internal sealed record Ended(Channel Channel, string Language, bool IsCompleted, string Instrument, int Position, int Count);

    /// <param name="Channel">Null for those who could not be invited.</param>
    internal sealed record Invited(Channel? Channel, int Completed, int Count);

    /// <param name="Eligible">Patients whose first total was 10 or more.</param>
    /// <param name="FollowedUp">Those of them with a later total.</param>
    internal sealed record Outcomes(string Instrument, int Eligible, int FollowedUp, int Responses, int Remissions);

    /// <param name="Times">Until each was first acknowledged, shortest first.</param>
    internal sealed record Waits(Priority Priority, int Raised, IReadOnlyList<TimeSpan> Times);

    private sealed class Totals
    {
        public int? First { get; init; }

        public int? Latest { get; init; }

        public int Count { get; init; }
    }
}
