using System.Net;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Plain-text e-mail, so that nothing a patient wrote can become markup.</summary>
internal sealed class MailCarrier(AppSettings settings) : ICarrier
{
    public Carrier Kind => Carrier.Email;

    public async Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout)
    {
        if (settings.Mail.From is not { } from)
        {
            return new("E-mail is not set up.") { IsFinal = true };
        }

        using var mail = new MimeMessage
        {
            Subject = envelope.Subject ?? "",
            Body = new TextPart("plain") { Text = envelope.Body },
            MessageId = $"{envelope.DeliveryId:N}@phqbot",
        };
        mail.From.Add(MailboxAddress.Parse(from));
        mail.To.Add(MailboxAddress.Parse(envelope.Address));
        mail.Headers.Add("Auto-Submitted", "auto-generated");
        try
        {
            using var client = await ConnectAsync(timeout);
            await client.SendAsync(mail, timeout);
            await client.DisconnectAsync(quit: true, timeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return Attempt.Sent;
        }
        catch (SmtpCommandException refusal)
        {
            return new($"The mail server refused it (SMTP {(int)refusal.StatusCode}).")
            {
                IsFinal =
                    refusal
                        is {
                            ErrorCode: SmtpErrorCode.RecipientNotAccepted,
                            StatusCode: >= SmtpStatusCode.MailboxUnavailable
                        },
            };
        }
        catch (AuthenticationException)
        {
            return new("The mail server refused Mail:User and Mail:Password.");
        }
    }

    public async Task<SmtpClient> ConnectAsync(CancellationToken timeout)
    {
        var mail = settings.Mail;
        var isLocal =
            mail.Host == "localhost"
            || (IPAddress.TryParse(mail.Host, out var address) && IPAddress.IsLoopback(address));
        var security =
            mail.Port == 465 ? SecureSocketOptions.SslOnConnect
            : isLocal || mail.AllowUnencrypted ? SecureSocketOptions.None
            : SecureSocketOptions.StartTls;
        var client = new SmtpClient();
        try
        {
            await client.ConnectAsync(mail.Host!, mail.Port, security, timeout);
            if (mail.User is not null)
            {
                await client.AuthenticateAsync(mail.User, mail.Password!, timeout);
            }

            return client;
        }
        catch
        {
            client.Dispose();
            throw;
        }
    }
}
