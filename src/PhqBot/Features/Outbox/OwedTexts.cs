using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Puts back in the outbox a text that Twilio took and then lost to a <see cref="SenderFault"/>.</summary>
internal static class OwedTexts
{
    private static readonly TimeSpan ShortestWait = TimeSpan.FromSeconds(15);

    /// <returns>False if the conversation has moved on, or it is too late.</returns>
    public static async Task<bool> TryQueueAsync(ClinicDb db, Message lost, DateTimeOffset now)
    {
        var conversation = await db.Conversations.GetAsync(lost.ConversationId);
        var isOvertaken = await db.Messages.AnyAsync(later =>
            later.ConversationId == conversation.Id && later.Sequence > lost.Sequence && later.Sender == Sender.Bot
        );
        var item = await InvitationAsync(db, conversation, lost, now) ?? Reply(conversation, lost, now);

        // A question that came after a later one would be answered in its place. What staff wrote asks nothing.
        if ((isOvertaken && lost.Sender == Sender.Bot) || item.GiveUpAt <= now)
        {
            return false;
        }

        // The report can overtake the answer to the send itself, which must not then pass for a success.
        await db.Outbox.Where(sending => sending.MessageId == lost.Id).ExecuteDeleteAsync();
        var longestWait = TimeSpan.FromMinutes(item.Urgency == Urgency.Invitation ? 60 : 10);
        item.PutOff(now.AddTicks(Math.Clamp((now - lost.At).Ticks, ShortestWait.Ticks, longestWait.Ticks)));
        db.Send(item);
        return true;
    }

    private static OutboxItem Reply(Conversation conversation, Message lost, DateTimeOffset now) =>
        new(now)
        {
            Carrier = Carrier.Sms,
            Address = conversation.Address,
            Lane = $"{conversation.Id:N}",
            Body = lost.Text,
            Urgency = lost.IsSafety ? Urgency.Safety : Urgency.Reply,
            MessageId = lost.Id,
            PatientId = lost.PatientId,
            GiveUpAt = lost.At + lost.Life,
        };

    /// <summary>Null unless the bot wrote it unasked, for a check-in that is still open.</summary>
    private static async Task<OutboxItem?> InvitationAsync(
        ClinicDb db,
        Conversation conversation,
        Message lost,
        DateTimeOffset now
    )
    {
        var justBefore = lost.At.AddMinutes(-1);
        if (
            lost is not { Sender: Sender.Bot, IsSafety: false }
            || await db.CheckIns.FindAsync(conversation.SittingId)
                is not { EndedAt: null, ExpiresAt: { } expiry } checkIn
            || await db.Messages.AnyAsync(heard =>
                heard.ConversationId == conversation.Id
                && heard.Sequence == lost.Sequence - 1
                && heard.Sender == Sender.Patient
                && heard.At > justBefore
            )
        )
        {
            return null;
        }

        return new(now)
        {
            Carrier = Carrier.Sms,
            Address = conversation.Address,
            Lane = OutboxItem.InvitationLane(conversation.Id),
            Body = lost.Text,
            MessageId = lost.Id,
            PatientId = checkIn.PatientId,
            CheckInId = checkIn.Id,
            DaytimeZone = (await db.Patients.GetAsync(checkIn.PatientId)).TimeZone,
            GiveUpAt = expiry,
        };
    }
}
