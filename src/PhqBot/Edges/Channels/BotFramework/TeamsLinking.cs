using Microsoft.Bot.Schema;
using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.CheckIns;
using static PhqBot.Edges.Channels.BotFramework.ActivityExtensions;

namespace PhqBot.Edges.Channels.BotFramework;

/// <summary>Personal chats that belong to someone known: tying one to a patient or a staff member, and a staff member's Acknowledge button.</summary>
internal sealed class TeamsLinking(
    Database database,
    Screener screener,
    CheckInInviter inviter,
    AlertResponder responder,
    PublicAddress address,
    TimeProvider clock
)
{
    public Task<Reply> LinkAsync(Activity activity, string code) =>
        database.WriteAsync(async db =>
        {
            var chatAddress = activity.Address;
            var locale = screener.Catalog.Locale(activity.Locale);
            var now = clock.GetUtcNow();
            var said = locale.Text("outside.not-linked");
            if (
                await db.TeamsLinkCodes.FindAsync(code) is { } link
                && link.ExpiresAt > now
                && activity.Channel == Channel.Teams
            )
            {
                db.TeamsLinkCodes.Remove(link);
                if (await db.Users.FirstOrDefaultAsync(member => member.Id == link.StaffId) is { } member)
                {
                    member.TeamsAddress = chatAddress;
                    member.TeamsReference = activity.Reference;
                    db.Record(member.Name, "Linked their Teams chat", now, actorId: member.Id);
                    db.Wake(Signal.RotaChanged);
                    said = "This chat is now linked to your staff account. Alerts will arrive here.";
                }
                else if (await db.Patients.FirstOrDefaultAsync(patient => patient.Id == link.PatientId) is { } patient)
                {
                    var chat = await db.Conversations.SingleOrDefaultAsync(known => known.Address == chatAddress)
                        ?? db.Conversations.Add(new() { Channel = Channel.Teams, Address = chatAddress }).Entity;
                    foreach (
                        var earlier in await db
                            .Patients.Where(other => other.Id == patient.Id || other.Id == chat.PatientId)
                            .ToListAsync()
                    )
                    {
                        await inviter.UnlinkTeamsAsync(db, earlier);
                    }

                    chat.PatientId = patient.Id;
                    chat.Reference = activity.Reference;
                    chat.Contact = activity.From?.Name;
                    chat.Touch(now);
                    patient.TeamsConversationId = chat.Id;
                    patient.Unreachable = null;
                    db.Record("The patient", "Linked their Teams chat", now, patient.Id);
                    said = screener
                        .Catalog.Locale(patient.Language)
                        .Text("outside.linked", ("clinic", screener.Policy.Name));
                }
            }

            return new Reply(locale.Language, [new(said)]);
        });

    /// <summary>Staff learn that a patient has removed the app now, and not when the next check-in fails.</summary>
    public Task NoteInstallationAsync(Activity activity) =>
        database.WriteAsync(async db =>
        {
            var chatAddress = activity.Address;
            if (
                await db.Conversations.SingleOrDefaultAsync(known => known.Address == chatAddress) is { } chat
                && (await ConversationOwners.ResolveAsync(db, chat)).Patient is { } patient
            )
            {
                patient.Unreachable = activity.Action == "remove" ? "They have removed the app in Teams." : null;
            }
        });

    /// <param name="data">What the pressed button carries.</param>
    /// <returns>The card that takes the notice's place.</returns>
    public Task<object> AcknowledgeAsync(Activity activity, object? data) =>
        database.WriteAsync(async db =>
        {
            var chatAddress = activity.Address;
            var member = await db.Users.FirstOrDefaultAsync(staff =>
                staff.TeamsAddress == chatAddress && !staff.Disabled
            );
            if (
                member is null
                || !Guid.TryParse(TextAt(data, "alert"), out var id)
                || await db.Alerts.FindAsync(id) is not { } alert
            )
            {
                return Cards.PlainCard(
                    "Nothing was acknowledged: this chat is not linked to a staff account, or the alert is gone."
                );
            }

            var link = address.Of($"/clinic/alerts/{alert.Id}");
            if (alert.Status == AlertStatus.Open && TextAt(data, "reasons") != $"{alert.Reasons}")
            {
                return Cards.PlainCard(
                    $"Not acknowledged: there is something new on this {alert.Priority.Name().ToUpperInvariant()} alert. Open it, or use the newer card.",
                    link
                );
            }

            responder.Acknowledge(db, alert, Responder.Of(member));
            return Cards.PlainCard(
                $"{alert.Priority.Name().ToUpperInvariant()} alert acknowledged by {alert.AcknowledgedBy}.",
                link
            );
        });
}
