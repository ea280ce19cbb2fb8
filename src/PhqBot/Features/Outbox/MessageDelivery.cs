using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Shows a message that did not arrive wherever it matters: on the transcript, the patient and the alert.</summary>
internal static class MessageDelivery
{
    public static async Task RecordAsync(
        ClinicDb db,
        Message message,
        Attempt attempt,
        int attempts,
        DateTimeOffset now
    )
    {
        if (attempt.Problem is not { } problem)
        {
            message.MarkSent(attempt.TwilioSid, now);
            return;
        }

        // A status callback can overtake the answer to the send itself.
        if (message.Delivery != Delivery.Queued)
        {
            return;
        }

        message.MarkDelayed(problem);
        if (attempt.IsFinal)
        {
            await FailAsync(db, message, attempt, now);
        }
        else if (message.IsSafety && attempts == 1)
        {
            await CrisisTextFailedAsync(db, message, $"{problem} Still trying.", now);
        }
    }

    /// <summary>A text has arrived, so whatever stopped the earlier ones is over.</summary>
    public static async Task ClearAsync(ClinicDb db, Message delivered)
    {
        var conversation = await db.Conversations.SingleAsync(known => known.Id == delivered.ConversationId);
        if (conversation.LastSequence == delivered.Sequence)
        {
            (await ConversationOwners.ResolveAsync(db, conversation)).Heard(conversation);
        }
    }

    public static async Task FailAsync(ClinicDb db, Message message, Attempt attempt, DateTimeOffset now)
    {
        message.MarkFailed(attempt.Problem!);
        if (attempt.Problem == UnsentReasons.NoLongerNeeded)
        {
            return;
        }

        var conversation = await db.Conversations.SingleAsync(known => known.Id == message.ConversationId);
        if (attempt.IsBlocked && conversation.Channel == Channel.Sms)
        {
            conversation.State = conversation.State with { OptOut = OptOut.Blocked };
        }

        (await ConversationOwners.ResolveAsync(db, conversation)).CannotBeReached(attempt.Problem!);
        if (message.IsSafety)
        {
            await CrisisTextFailedAsync(db, message, attempt.Problem!, now);
        }
    }

    private static async Task CrisisTextFailedAsync(ClinicDb db, Message message, string problem, DateTimeOffset now)
    {
        if (
            await db
                .Alerts.Where(alert => alert.ConversationId == message.ConversationId)
                .OrderByDescending(alert => alert.Id)
                .FirstOrDefaultAsync() is
            { } latest
        )
        {
            db.AlertEvents.Add(
                new()
                {
                    AlertId = latest.Id,
                    At = now,
                    Kind = AlertEventKind.CrisisTextFailed,
                    Detail = problem,
                }
            );
        }
    }
}
