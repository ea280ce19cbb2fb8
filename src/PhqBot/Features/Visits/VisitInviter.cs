using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.CheckIns;

namespace PhqBot.Features.Visits;

/// <summary>Decides whether a visit needs an invitation, and takes back one that is no longer wanted.</summary>
internal sealed class VisitInviter(
    CheckInInviter inviter,
    InvitationRules rules,
    VisitScreenings screenings,
    Daytime daytime,
    AppSettings settings,
    TimeProvider clock
)
{
    // Consent may be recorded, or a number put right, at any time before the visit.
    private static readonly TimeSpan TryAgain = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan ReminderNotice = TimeSpan.FromDays(1);
    private static readonly TimeSpan LeastGapBeforeReminder = TimeSpan.FromHours(12);

    public DateTimeOffset InvitationTimeFor(DateTimeOffset startsAt) =>
        new[] { startsAt.AddDays(-settings.Visits.DaysBefore), clock.GetUtcNow() }.Max();

    public async Task ActAsync(ClinicDb db, Appointment visit)
    {
        if (visit.StartsAt <= clock.GetUtcNow())
        {
            await StopAskingAsync(db, visit);
            visit.Settle();
        }
        else
        {
            await InviteAsync(db, visit, (await db.Patients.FindAsync(visit.PatientId))!);
        }

        // The next visit in this transaction may be the same patient's.
        await db.SaveChangesAsync();
    }

    /// <summary>Why the patient cannot be invited; null if they can.</summary>
    public string? Obstacle(Patient patient, IEnumerable<string> instruments, IReadOnlySet<string> optedOut) =>
        patient.Status == PatientStatus.Active
            ? rules.Obstacle(patient, instruments, optedOut)
            : $"They are {patient.Status.Name()}.";

    /// <summary>For a visit that was cancelled, or moved out of its invitation's reach. Someone who has begun is left to finish.</summary>
    public async Task WithdrawAsync(ClinicDb db, Appointment visit)
    {
        if (await UnwantedAsync(db, visit) is not { } checkIn)
        {
            return;
        }

        checkIn.RemindAt(null);
        var holder = await db.Conversations.FirstOrDefaultAsync(open => open.SittingId == checkIn.Id);
        if (holder is null or { State.Stage: Stage.Invited })
        {
            await inviter.CancelOpenAsync(db, (await db.Patients.FindAsync(visit.PatientId))!);
        }
    }

    /// <summary>One that runs out before the visit does not, so if it goes unanswered they are invited afresh.</summary>
    private static bool Covers(CheckIn open, Appointment visit, IEnumerable<string> instruments) =>
        (open.ExpiresAt is null || open.ExpiresAt > visit.StartsAt) && instruments.All(open.Instruments.Contains);

    private async Task InviteAsync(ClinicDb db, Appointment visit, Patient patient)
    {
        var now = clock.GetUtcNow();
        var missing = await screenings.MissingForAsync(db, visit);
        if (missing is [])
        {
            visit.Settle();
            return;
        }

        var open = await CheckIn.OpenForAsync(db, patient.Id);
        var morning = daytime.Next(now, patient.TimeZone);
        if (open is not null && Covers(open, visit, rules.SuitedTo(patient, missing)))
        {
            visit.InvitedBy(open);
        }
        else if (morning > now)
        {
            visit.InviteAt(morning);
        }
        else if (
            open is not null
            || Obstacle(patient, missing, await InvitationRules.OptedOutAsync(db, [patient])) is not null
        )
        {
            visit.InviteAt(now + TryAgain);
        }
        else
        {
            await SendAsync(db, visit, patient, missing);
        }
    }

    private async Task SendAsync(ClinicDb db, Appointment visit, Patient patient, string[] missing)
    {
        var now = clock.GetUtcNow();

        // A program's check-in that falls while this one is open is not sent, so its questions are asked here.
        var program =
            patient.NextCheckInAt < now + settings.Screening.Expiry
                ? await db.Programs.FindAsync(patient.ProgramId)
                : null;
        var checkIn = CheckIn.For(
            patient,
            [.. missing.Union(program?.Instruments ?? [])],
            gated: false,
            timePoint: null,
            now
        );
        checkIn.IsForVisit = true;
        visit.InvitedBy(db.CheckIns.Add(checkIn).Entity);
        await inviter.InviteAsync(db, checkIn, patient);
        if (checkIn.Status == CheckInStatus.Open && checkIn.DueAt > visit.StartsAt - ReminderNotice)
        {
            var dayBefore = visit.StartsAt - ReminderNotice;
            checkIn.RemindAt(dayBefore >= now + LeastGapBeforeReminder ? dayBefore : null);
        }
    }

    /// <summary>Once the visit has begun nothing more is sent for it, but an invitation that they have can still be answered.</summary>
    private async Task StopAskingAsync(ClinicDb db, Appointment visit)
    {
        var checkIn = await UnwantedAsync(db, visit);
        if (checkIn?.Status == CheckInStatus.Waiting)
        {
            checkIn.End(CheckInStatus.Cancelled, clock.GetUtcNow());
        }
        else
        {
            checkIn?.RemindAt(null);
        }
    }

    /// <summary>The visit's open check-in, unless a program, a member of staff or another visit wants it too.</summary>
    private async Task<CheckIn?> UnwantedAsync(ClinicDb db, Appointment visit)
    {
        var now = clock.GetUtcNow();
        if (
            visit.CheckInId is not { } id
            || await db.CheckIns.FindAsync(id) is not { EndedAt: null, IsForVisit: true, TimePoint: null } checkIn
        )
        {
            return null;
        }

        var soon = now.AddDays(settings.Visits.DaysBefore);
        var isWanted = await Appointment
            .UpcomingFor(db, visit.PatientId, now)
            .AnyAsync(other => other.Id != visit.Id && other.StartsAt <= soon);
        return isWanted ? null : checkIn;
    }
}
