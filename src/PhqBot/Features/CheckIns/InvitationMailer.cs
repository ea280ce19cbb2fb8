using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Data.Entities;
using PhqBot.Features.Conversations;

namespace PhqBot.Features.CheckIns;

/// <summary>Writes an invitation or a reminder as an e-mail. It carries a link to the web chat, and never a question or a score.</summary>
internal sealed class InvitationMailer(
    Catalog catalog,
    ChatLinks links,
    EmailOptOut optOut,
    AppSettings settings,
    TimeProvider clock
)
{
    /// <param name="home">The conversation that the link opens, whose transcript shows whether the e-mail went.</param>
    public Task InviteAsync(ClinicDb db, Conversation home, Patient patient, Invitation invitation) =>
        SendAsync(db, home, patient, invitation, "invitation", "email.about");

    public Task RemindAsync(ClinicDb db, Conversation home, Patient patient, Invitation invitation) =>
        SendAsync(db, home, patient, invitation, "reminder", "reminder.waiting");

    private async Task SendAsync(
        ClinicDb db,
        Conversation home,
        Patient patient,
        Invitation invitation,
        string section,
        string newsKey
    )
    {
        var now = clock.GetUtcNow();
        var locale = catalog.Locale(patient.Language);
        var isShared = await db.Patients.AnyAsync(other => other.Email == patient.Email && other.Id != patient.Id);
        var stopUrl = optOut.LinkFor(patient);
        string[] paragraphs =
        [
            Text(isShared ? $"{section}.hello-named" : $"{section}.hello"),
            Text(newsKey),
            Text($"{section}.link", links.To(invitation.CheckInId, locale.Language)),
            $"{Text("email.no-replies")} {Text($"crisis.{settings.Crisis.Region.ToLowerInvariant()}.line")}",
            Text("email.stop", stopUrl),
        ];
        var message = new Message
        {
            ConversationId = home.Id,
            Sequence = home.NextSequence(),
            PatientId = patient.Id,
            Sender = Sender.Bot,
            Text = string.Join("\n\n", paragraphs),
            At = now,
        };
        message.MarkQueued();
        db.Messages.Add(message);
        db.Send(
            new(now)
            {
                Carrier = Carrier.Email,
                Address = patient.Email!,
                Lane = OutboxItem.InvitationLane(home.Id),
                Subject = Text("email.subject"),
                Body = message.Text,
                StopUrl = stopUrl,
                MessageId = message.Id,
                PatientId = patient.Id,
                CheckInId = invitation.CheckInId,
                DaytimeZone = invitation.DaytimeZone,
                GiveUpAt = invitation.GiveUpAt,
            }
        );

        string Text(string key, string link = "") =>
            locale.Text(key, ("clinic", settings.Clinic.DisplayName), ("name", patient.Name), ("link", link));
    }
}
