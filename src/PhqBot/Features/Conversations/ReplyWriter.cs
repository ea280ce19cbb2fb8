using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Conversations;

/// <summary>Adds what the bot or the staff say to the transcript and, where the channel needs it, to the outbox.</summary>
internal sealed class ReplyWriter(IReplyCards cards, AppSettings settings, TimeProvider clock)
{
    public async Task<Message> SayAsync(
        ClinicDb db,
        Conversation conversation,
        Reply reply,
        Guid? screeningId,
        bool isNewQuestion,
        TurnOptions options,
        string? staffName = null
    )
    {
        var now = clock.GetUtcNow();
        var isSms = conversation.Channel == Channel.Sms;
        var queued = conversation.Channel != Channel.Web && !options.RepliesInline;
        var message = db
            .Messages.Add(
                new()
                {
                    ConversationId = conversation.Id,
                    Sequence = conversation.NextSequence(),
                    PatientId = conversation.PatientId,
                    ScreeningId = screeningId,
                    Sender = staffName is null ? Sender.Bot : Sender.Staff,
                    StaffName = staffName,
                    Text = isSms ? SmsText.Prepare(reply.Text, settings.Sms.FoldAccents) : reply.Text,
                    Reply = isSms ? reply with { Paragraphs = [] } : reply,
                    At = now,
                    IsSafety = reply.IsSafety,
                }
            )
            .Entity;

        if (
            isSms
            && queued
            && reply.Prompt?.Text is not null
            && (isNewQuestion || await QuestionWasLostAsync(db, conversation))
        )
        {
            conversation.QuestionAskedIn(message);
        }

        if (queued)
        {
            message.MarkQueued();
            await QueueAsync(
                db,
                conversation,
                message,
                isSms ? message.Text : cards.ForReply(reply, conversation.Channel),
                reply.IsSafety || (reply.OffersHelp && options.Invitation is null),
                options.Invitation,
                now
            );
        }

        return message;
    }

    private static async Task<bool> QuestionWasLostAsync(ClinicDb db, Conversation conversation) =>
        conversation.QuestionMessageId is not { } id
        || await db.Messages.FindAsync(id) is null or { Delivery: Delivery.Failed };

    private static async Task QueueAsync(
        ClinicDb db,
        Conversation conversation,
        Message message,
        string body,
        bool isUrgent,
        Invitation? invitation,
        DateTimeOffset now
    )
    {
        var lane = invitation is null ? $"{conversation.Id:N}" : OutboxItem.InvitationLane(conversation.Id);
        if (isUrgent)
        {
            await OutboxItem.HurryLaneAsync(db, lane, now);
        }

        var usualUrgency = invitation is null ? Urgency.Reply : Urgency.Invitation;
        db.Send(
            new(now)
            {
                Carrier = conversation.Channel == Channel.Sms ? Carrier.Sms : Carrier.BotFramework,
                Address = conversation.Channel == Channel.Sms ? conversation.Address : conversation.Reference!,
                Lane = lane,
                Body = body,
                Urgency = isUrgent ? Urgency.Safety : usualUrgency,
                MessageId = message.Id,
                PatientId = conversation.PatientId,
                CheckInId = invitation?.CheckInId,
                DaytimeZone = invitation?.DaytimeZone,
                GiveUpAt = invitation?.GiveUpAt ?? now + message.Life,
            }
        );
    }
}
