using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Screenings;

/// <summary>The screenings that wait to go to the EHR.</summary>
internal static class EhrQueue
{
    public const string Label = "the EHR";

    public static bool CanTake(Screening screening) =>
        screening is { PatientId: not null, Status: ScreeningStatus.Completed };

    public static IQueryable<OutboxItem> ItemsOf(ClinicDb db, Guid screeningId)
    {
        var lane = LaneOf(screeningId);
        return db.Outbox.Where(item => item.Lane == lane);
    }

    public static void Add(ClinicDb db, Screening screening, DateTimeOffset now) =>
        db.Send(
            new(now)
            {
                Carrier = Carrier.Fhir,
                Address = "ehr",
                Lane = LaneOf(screening.Id),
                Label = Label,
                Body = screening.Id.ToString(),
                PatientId = screening.PatientId,
            }
        );

    /// <summary>Has it tried at once, whether it is waiting or was given up on.</summary>
    /// <exception cref="RefusalException">It is unfinished, or belongs to no patient.</exception>
    public static async Task HurryAsync(ClinicDb db, Screening screening, DateTimeOffset now)
    {
        if (!CanTake(screening))
        {
            throw RefusalException.Conflict("Only a finished screening of an enrolled patient can go to the EHR.");
        }

        // A new item, so that it has a whole week again. One that is being sent stays, and this follows it.
        await ItemsOf(db, screening.Id).Where(item => !(item.LeasedUntil > now)).ExecuteDeleteAsync();
        Add(db, screening, now);
    }

    public static async Task StopAsync(ClinicDb db, Guid screeningId)
    {
        await ItemsOf(db, screeningId).ExecuteDeleteAsync();
        if (await db.EhrPushes.FindAsync(screeningId) is not { } push)
        {
            return;
        }

        push.Abandon();
        if (!await db.EhrPushes.AnyAsync(other => other.Problem != null && other.ScreeningId != screeningId))
        {
            await db.FailingDestinations.Where(failing => failing.Label == Label).ExecuteDeleteAsync();
        }
    }

    // A lane each, so that one screening that is refused holds up no other.
    private static string LaneOf(Guid screeningId) => $"ehr:{screeningId:N}";
}
