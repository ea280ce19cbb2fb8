using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Records how each send went, and when to try again.</summary>
internal sealed class DeliveryRecorder(TimeProvider clock)
{
    public async Task SettleAsync(ClinicDb db, IReadOnlyList<(Parcel Parcel, Attempt Attempt)> ended)
    {
        var ids = ended.SelectMany(send => send.Parcel.ItemIds).ToArray();
        var items =
            ids.Length == 0
                ? []
                : await db.Outbox.Where(item => EF.Parameter(ids).Contains(item.Id)).ToDictionaryAsync(item => item.Id);
        foreach (var (parcel, attempt) in ended)
        {
            foreach (var item in parcel.ItemIds.Select(id => items.GetValueOrDefault(id)).OfType<OutboxItem>())
            {
                await SettleAsync(db, item, attempt);
            }
        }
    }

    public Task DropAsync(ClinicDb db, OutboxItem item, string reason) =>
        SettleAsync(db, item, new(reason) { IsFinal = true });

    /// <summary>1, 2, 4... seconds, up to a limit that is short while someone is waiting.</summary>
    private static TimeSpan BackOff(OutboxItem item) =>
        TimeSpan.FromSeconds(
            Math.Min(
                Math.Pow(2, item.Attempts - 1),
                item.Urgency switch
                {
                    Urgency.Safety => 15,
                    Urgency.Reply => 30,
                    _ => 600,
                }
            )
        );

    private async Task SettleAsync(ClinicDb db, OutboxItem item, Attempt attempt)
    {
        var now = clock.GetUtcNow();
        if (attempt.Problem is null || attempt.IsFinal)
        {
            db.Outbox.Remove(item);
        }
        else
        {
            item.PutOff(now + (attempt.RetryAfter is { TotalHours: > 0 and < 1 } asked ? asked : BackOff(item)));
        }

        if (item.MessageId is { } id && await db.Messages.FindAsync(id) is { } message)
        {
            await MessageDelivery.RecordAsync(db, message, attempt, item.Attempts, now);
        }

        if (item.Label is { } label)
        {
            // One screening that the EHR takes must not hide another that it keeps refusing. An item on its first try has not failed.
            var othersFail =
                attempt.Problem is null
                && await db.FailingDestinations.FindAsync(label) is not null
                && await db.Outbox.AnyAsync(other =>
                    other.Label == label && other.Id != item.Id && other.Attempts > (other.LeasedUntil == null ? 0 : 1)
                );
            if (!othersFail)
            {
                await NoteHealthAsync(db, label, attempt.Problem, now);
            }

            await db.SaveChangesAsync();
        }

        // The first failure and the last, and not each retry in between.
        if (
            item.AlertId is { } alertId
            && (attempt.Problem is null || attempt.IsFinal || item.Attempts == 1)
            && await db.Alerts.AnyAsync(alert => alert.Id == alertId)
        )
        {
            db.AlertEvents.Add(
                new()
                {
                    AlertId = alertId,
                    At = now,
                    Kind = attempt.Problem is null ? AlertEventKind.Told : AlertEventKind.NoticeFailed,
                    Who = item.Label,
                    Detail = attempt.Problem,
                }
            );
        }
    }

    /// <summary>A notice that Twilio took, and only later could not deliver.</summary>
    public static async Task NoticeFailedAsync(
        ClinicDb db,
        Guid alertId,
        string label,
        string problem,
        DateTimeOffset now
    )
    {
        await NoteHealthAsync(db, label, problem, now);
        if (await db.Alerts.AnyAsync(alert => alert.Id == alertId))
        {
            db.AlertEvents.Add(
                new()
                {
                    AlertId = alertId,
                    At = now,
                    Kind = AlertEventKind.NoticeFailed,
                    Who = label,
                    Detail = problem,
                }
            );
        }
    }

    private static async Task NoteHealthAsync(ClinicDb db, string label, string? problem, DateTimeOffset now)
    {
        var failing = await db.FailingDestinations.FindAsync(label);
        if (problem is not null)
        {
            (
                failing
                ?? db.FailingDestinations.Add(
                    new()
                    {
                        Label = label,
                        Problem = problem,
                        Since = now,
                    }
                ).Entity
            ).Problem = problem;
        }
        else if (failing is not null)
        {
            db.FailingDestinations.Remove(failing);
        }
    }
}
