using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Conversations;
using PhqBot.Features.Outbox;

namespace PhqBot.Features.CheckIns;

/// <summary>Expires sittings, opens the check-ins that programs call for, and sends invitations and reminders.</summary>
internal sealed class CheckInScheduler(
    Database database,
    Schedule schedule,
    CheckInInviter inviter,
    TurnRunner turns,
    TimeProvider clock,
    ILogger<CheckInScheduler> log
) : Worker(database, log)
{
    // Small, so that a patient's turn never waits long behind one of these transactions.
    private const int BatchSize = 50;

    public override string Name => "scheduler";

    public override async Task<bool> RunRoundAsync()
    {
        var now = clock.GetUtcNow();
        return await WorkOffAsync(
                db => db.Conversations.Where(open => open.ExpiresAt <= now).OrderBy(open => open.ExpiresAt),
                BatchSize,
                ExpireAsync
            )
            || await WorkOffAsync(
                db => db.CheckIns.Where(checkIn => checkIn.DueAt <= now).OrderBy(checkIn => checkIn.DueAt),
                BatchSize,
                ActAsync
            )
            || await WorkOffAsync(
                db =>
                    db.Patients.Where(patient => patient.NextCheckInAt <= now)
                        .OrderBy(patient => patient.NextCheckInAt),
                BatchSize,
                CallForAsync
            );
    }

    /// <summary>The conversation's check-in, if a fault of the clinic's own has kept every word of it from the patient.</summary>
    private static async Task<CheckIn?> NeverInvitedAsync(ClinicDb db, Conversation open) =>
        open.Channel == Channel.Sms
        && await SenderFault.StandsAsync(db)
        && await db.CheckIns.FindAsync(open.SittingId) is { EndedAt: null } checkIn
        && !await db.Messages.AnyAsync(message =>
            message.ConversationId == open.Id
            && message.At >= checkIn.InvitedAt
            && message.Delivery != Delivery.Queued
            && message.Delivery != Delivery.Failed
        )
            ? checkIn
            : null;

    private async Task ExpireAsync(ClinicDb db, Conversation open)
    {
        if (await NeverInvitedAsync(db, open) is not { } owed)
        {
            await turns.ApplyAsync(db, open, new Input.Close());
            return;
        }

        // They have missed nothing, and are still owed it, unless it was for a visit that has passed by now.
        var patient = await db.Patients.GetAsync(owed.PatientId);
        await inviter.CancelOpenAsync(db, patient);
        if (!owed.IsForVisit)
        {
            db.CheckIns.Add(CheckIn.For(patient, owed.Instruments, owed.Gated, owed.TimePoint, clock.GetUtcNow()));
        }
    }

    private async Task CallForAsync(ClinicDb db, Patient patient)
    {
        var program = (await db.Programs.FindAsync(patient.ProgramId))!;
        var now = clock.GetUtcNow();
        var timePoint = schedule.TakeDue(patient, program, now);
        if (await CheckIn.OpenForAsync(db, patient.Id) is not { } open)
        {
            db.CheckIns.Add(CheckIn.For(patient, program.Instruments, program.Gated, timePoint, now));
        }
        else
        {
            // One that was sent by hand, and is still open, stands for this one.
            open.TimePoint ??= timePoint;
        }
    }

    private async Task ActAsync(ClinicDb db, CheckIn checkIn)
    {
        var patient = (await db.Patients.FindAsync(checkIn.PatientId))!;
        await (
            checkIn.Status == CheckInStatus.Open
                ? inviter.RemindAsync(db, checkIn, patient)
                : inviter.InviteAsync(db, checkIn, patient)
        );
    }
}
