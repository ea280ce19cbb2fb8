using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Keeps the list of the clinic's own destinations that are failing, which staff see as warnings.</summary>
internal static class DestinationHealth
{
    public static async Task FailedAsync(ClinicDb db, string label, string problem, DateTimeOffset now)
    {
        var failing = await db.FailingDestinations.FindAsync(label)
            ?? db.FailingDestinations.Add(
                new()
                {
                    Label = label,
                    Problem = problem,
                    Since = now,
                }
            ).Entity;
        failing.Problem = problem;
    }

    public static async Task SentAsync(ClinicDb db, string label, OutboxItem item)
    {
        if (await db.FailingDestinations.FindAsync(label) is not { } failing)
        {
            return;
        }

        // One screening that the EHR takes must not hide another that it keeps refusing. An item on its first try has not failed.
        await db.SaveChangesAsync();
        if (
            !await db.Outbox.AnyAsync(other =>
                other.Label == label && other.Id != item.Id && other.Attempts > (other.LeasedUntil == null ? 0 : 1)
            )
        )
        {
            db.FailingDestinations.Remove(failing);
            await db.SaveChangesAsync();
        }
    }
}
