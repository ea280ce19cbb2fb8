using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Sends a lost crisis text afresh, as a new line of the transcript.</summary>
internal static class CrisisTextResender
{
    public static async Task SendAsync(ClinicDb db, Conversation conversation, Message lost, DateTimeOffset now)
    {
        var transcript = db.Messages.Where(message => message.ConversationId == conversation.Id);
        var lastHeard = await transcript
            .Where(message => message.Sender == Sender.Patient)
            .MaxAsync(message => (int?)message.Sequence)
            ?? 0;
        var lostBefore = await transcript.CountAsync(message =>
            message.Sequence > lastHeard
            && message.Id != lost.Id
            && message.IsSafety
            && message.Delivery == Delivery.Failed
        );
        if (ResendPolicy.WaitAfter(lostBefore + 1) is not { } wait)
        {
            return;
        }

        // A question that comes late could be answered in place of another, so only a prompt copy asks it again.
        var isPrompt = lostBefore == 0;
        var asksAgain =
            isPrompt && conversation.QuestionMessageId == lost.Id && conversation.LastSequence == lost.Sequence;
        var copy = db.Messages.Add(lost.Copy(conversation.NextSequence(), asksAgain, now)).Entity;
        copy.MarkQueued();
        if (asksAgain)
        {
            conversation.QuestionAskedIn(copy);
        }

        var item = new OutboxItem(now)
        {
            Carrier = Carrier.Sms,
            Address = conversation.Address,
            Lane = isPrompt ? $"{conversation.Id:N}" : $"again:{copy.Id:N}",
            Body = copy.Text,
            Urgency = Urgency.Safety,
            MessageId = copy.Id,
            PatientId = lost.PatientId,
            GiveUpAt = now + copy.Life,
        };
        item.PutOff(now + wait);
        db.Send(item);
    }
}
