using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Adds and removes on-call shifts and closed dates.</summary>
internal sealed class RotaEditor(OnCallRota onCall, AppSettings settings, TimeProvider clock)
{
    private const int MostWeeks = 52;
    private const int MostDaysClosed = 60;
    private const int MostYearsAhead = 5;

    private DateOnly Today => Daytime.DateIn(clock.GetUtcNow(), settings.Clinic.Zone.Id);

    /// <exception cref="RefusalException">Some field is wrong, or no notice could reach that person.</exception>
    public async Task AddShiftsAsync(ClinicDb db, ShiftDetails shift, string actor)
    {
        var member = (await onCall.ReachableAsync(db)).Find(known => known.Id == shift.StaffId);
        var weeks = shift.Weeks ?? 1;
        RefusalException.ThrowIfAny(
            ("staffId", member is not null, "Choose someone who gets alerts by text, e-mail or Teams."),
            ("from", IsNear(shift.From), $"Enter the day and time that it starts, within {MostYearsAhead} years."),
            ("until", IsNear(shift.Until), $"Enter the day and time that it ends, within {MostYearsAhead} years."),
            ("until", !(shift.Until <= shift.From), "It must end after it starts."),
            (
                "until",
                !IsNear(shift.Until) || InstantOf(shift.Until!.Value) > clock.GetUtcNow(),
                "That is already over."
            ),
            ("weeks", weeks is >= 1 and <= MostWeeks, $"Enter from 1 to {MostWeeks} weeks.")
        );
        for (var week = 0; week < weeks; week++)
        {
            // By the wall clock, so that a weekly shift keeps its hours when the clocks change.
            db.OnCallShifts.Add(
                new()
                {
                    StaffId = member!.Id,
                    StartsAt = InstantOf(shift.From!.Value.AddDays(7 * week)),
                    EndsAt = InstantOf(shift.Until!.Value.AddDays(7 * week)),
                    IsOverride = shift.IsOverride,
                }
            );
        }

        var repeats = weeks > 1 ? $", for {weeks} weeks" : "";
        Record(db, actor, $"Put {member!.Name} on call from {Clock(InstantOf(shift.From!.Value))}{repeats}");
    }

    public async Task RemoveShiftAsync(ClinicDb db, Guid id, string actor)
    {
        if (await db.OnCallShifts.FindAsync(id) is { } shift)
        {
            db.OnCallShifts.Remove(shift);
            Record(
                db,
                actor,
                $"Removed the shift of {(await db.Users.GetAsync(shift.StaffId)).Name} from {Clock(shift.StartsAt)}"
            );
        }
    }

    /// <param name="last">Null for a single day.</param>
    public async Task CloseAsync(ClinicDb db, DateOnly? first, DateOnly? last, string actor)
    {
        var days = (last ?? first)?.DayNumber - first?.DayNumber + 1;
        RefusalException.ThrowIfAny(
            (
                "firstDay",
                first >= Today && first <= Today.AddYears(MostYearsAhead),
                $"Enter today or a day within {MostYearsAhead} years."
            ),
            (
                "lastDay",
                days is null or (>= 1 and <= MostDaysClosed),
                $"Enter the first day or one of the {MostDaysClosed - 1} after it."
            )
        );
        var dates = Enumerable.Range(0, days!.Value).Select(first!.Value.AddDays).ToList();
        var known = await db.ClosedDates.Select(closed => closed.Date).ToListAsync();
        db.ClosedDates.AddRange(dates.Except(known).Select(date => new ClosedDate { Date = date }));
        Record(db, actor, $"Marked the clinic closed from {dates[0]:O} to {dates[^1]:O}");
    }

    public async Task ReopenAsync(ClinicDb db, DateOnly date, string actor)
    {
        if (await db.ClosedDates.FindAsync(date) is { } closed)
        {
            db.ClosedDates.Remove(closed);
            Record(db, actor, $"Removed the closed date {date:O}");
        }
    }

    private bool IsNear(DateTime? time) => time is { } typed && Math.Abs(typed.Year - Today.Year) <= MostYearsAhead;

    private DateTimeOffset InstantOf(DateTime local) =>
        Daytime.At(DateOnly.FromDateTime(local), TimeOnly.FromDateTime(local), settings.Clinic.Zone.Id);

    private string Clock(DateTimeOffset time) => Notice.Clock(time, settings.Clinic.Zone);

    private void Record(ClinicDb db, string actor, string action)
    {
        db.Record(actor, action, clock.GetUtcNow());
        db.Wake(Signal.RotaChanged);
    }
}
