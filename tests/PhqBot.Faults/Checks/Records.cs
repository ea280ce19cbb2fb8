using PhqBot.Data.Entities;
using PhqBot.Faults.People;
using PhqBot.Faults.Rig;

namespace PhqBot.Faults.Checks;

/// <summary>What is stored, by the address of each conversation.</summary>
internal sealed record Records(
    ILookup<string, Message> Messages,
    ILookup<string, Screening> Screenings,
    ILookup<string, Alert> Alerts,
    ILookup<Guid, CheckIn> CheckInsByPatient
)
{
    public static Task<Records> ReadAsync(Clinic clinic) =>
        clinic.Database.ReadAsync(async db =>
        {
            var addresses = await db.Conversations.ToDictionaryAsync(
                conversation => conversation.Id,
                conversation => conversation.Address
            );
            return new Records(
                (await db.Messages.OrderBy(message => message.Sequence).ToListAsync()).ToLookup(message =>
                    addresses[message.ConversationId]
                ),
                (await db.Screenings.ToListAsync()).ToLookup(screening => addresses[screening.ConversationId!.Value]),
                (await db.Alerts.ToListAsync()).ToLookup(alert => addresses[alert.ConversationId!.Value]),
                (await db.CheckIns.ToListAsync()).ToLookup(checkIn => checkIn.PatientId)
            );
        });

    /// <summary>It was refused while storage was down, and kept afterwards for staff to read.</summary>
    public static bool IsUncounted(Message message) =>
        message is { Sender: Sender.Patient, ExternalId: null, InboxReason: Core.Dialog.InboxReason.NotCounted };

    public List<Message> CountedFrom(Person person) =>
        [.. Messages[person.Address].Where(message => message.Sender == Sender.Patient && !IsUncounted(message))];
}
