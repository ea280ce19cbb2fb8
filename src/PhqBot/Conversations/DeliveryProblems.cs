using PhqBot.Alerts;
using PhqBot.Core.Dialog;
using PhqBot.Outbox;
using PhqBot.Patients;
using PhqBot.Storage;

namespace PhqBot.Conversations;

/// <summary>Shows a message that did not arrive wherever it matters: on the transcript, the patient and the alert.</summary>
internal static class DeliveryProblems
{
    public const string OptedOut = "They have opted out of texts.";
    public const string NoLongerNeeded = "Not sent, since it was no longer needed.";

    public static async Task RecordAsync(
        ClinicDb db,
        Message message,
        Attempt attempt,
        int attempts,
        DateTimeOffset now
    )
    {
        message.TwilioSid ??= attempt.TwilioSid;

        // A status callback can overtake the answer to the send itself.
        if (message.Delivery != Delivery.Queued)
        {
            return;
        }

        (message.SentAt, message.Problem) = (attempt.Problem is null ? now : null, attempt.Problem);
        if (attempt.Problem is null)
        {
            message.Delivery = Delivery.Sent;
        }
        else if (attempt.IsFinal)
        {
            await FailAsync(db, message, attempt, now);
        }
        else if (message.IsSafety && attempts == 1)
        {
            await Flagging.CrisisTextFailedAsync(db, message, $"{attempt.Problem} Still trying.", now);
        }
    }

    /// <summary>A text has arrived, so whatever stopped the earlier ones is over.</summary>
    public static async Task ClearAsync(ClinicDb db, Message delivered)
    {
        var conversation = await db.Conversations.SingleAsync(known => known.Id == delivered.ConversationId);
        if (conversation.LastSequence == delivered.Sequence)
        {
            (await Owners.ResolveAsync(db, conversation)).Heard(conversation);
        }
    }

    public static async Task FailAsync(ClinicDb db, Message message, Attempt attempt, DateTimeOffset now)
    {
        (message.Delivery, message.Problem) = (Delivery.Failed, attempt.Problem);
        if (attempt.Problem == NoLongerNeeded)
        {
            return;
        }

        var conversation = await db.Conversations.SingleAsync(known => known.Id == message.ConversationId);
        if (attempt.IsBlocked && conversation.Channel == Channel.Sms)
        {
            conversation.State = conversation.State with { OptOut = OptOut.Blocked };
        }

        (await Owners.ResolveAsync(db, conversation)).CannotBeReached(attempt.Problem!);
        if (message.IsSafety)
        {
            await Flagging.CrisisTextFailedAsync(db, message, attempt.Problem!, now);
        }
    }
}
