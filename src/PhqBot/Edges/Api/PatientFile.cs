using PhqBot.Data.Entities;
using PhqBot.Features.Patients;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Api;

/// <summary>Everything stored about one patient, for them or for whoever they ask it to be sent to.</summary>
internal sealed record PatientFile(
    PatientView Patient,
    IReadOnlyList<CheckInView> CheckIns,
    IReadOnlyList<ScreeningView> Screenings,
    IReadOnlyList<PatientFile.FiledAlert> Alerts,
    IReadOnlyList<PatientFile.Line> Messages,
    IReadOnlyList<FollowUpView> FollowUps,
    IReadOnlyList<AppointmentView> Appointments
)
{
    public static async Task<PatientFile> LoadAsync(ClinicDb db, Patient patient)
    {
        var id = patient.Id;
        var own = await PatientEraser.OwnConversationsAsync(db, patient);
        var alerts = await db.Alerts.Where(alert => alert.PatientId == id).OrderBy(alert => alert.Id).ToListAsync();
        var events = (
            await db
                .AlertEvents.Where(entry => db.Alerts.Any(alert => alert.Id == entry.AlertId && alert.PatientId == id))
                .OrderBy(entry => entry.Id)
                .ToListAsync()
        ).ToLookup(entry => entry.AlertId);
        return new(
            PatientView.Of(patient),
            (
                await db.CheckIns.Where(checkIn => checkIn.PatientId == id).OrderBy(checkIn => checkIn.Id).ToListAsync()
            ).ConvertAll(CheckInView.Of),
            (
                await db
                    .Screenings.Where(screening => screening.PatientId == id)
                    .OrderBy(screening => screening.StartedAt)
                    .ToListAsync()
            ).ConvertAll(ScreeningView.Of),
            alerts.ConvertAll(alert => new FiledAlert(
                AlertView.Of(alert),
                [.. events[alert.Id].Select(TimelineEntry.Of)]
            )),
            await db
                .Messages.Where(message => message.PatientId == id || own.Contains(message.ConversationId))
                .OrderBy(message => message.Id)
                .Select(message => new Line(message.At, message.Sender, message.Text))
                .ToListAsync(),
            (
                await db
                    .FollowUps.Where(followUp => followUp.PatientId == id)
                    .OrderBy(followUp => followUp.Id)
                    .ToListAsync()
            ).ConvertAll(FollowUpView.Of),
            (
                await db
                    .Appointments.Where(visit => visit.PatientId == id)
                    .OrderBy(visit => visit.StartsAt)
                    .ToListAsync()
            ).ConvertAll(AppointmentView.Of)
        );
    }

    internal sealed record FiledAlert(AlertView Alert, IReadOnlyList<TimelineEntry> Timeline);

    internal sealed record Line(DateTimeOffset At, Sender From, string Text);
}
