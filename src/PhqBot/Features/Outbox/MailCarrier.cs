using System.Net;
using Duende.IdentityModel.Client;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Plain-text e-mail, so that nothing a patient wrote can become markup.</summary>
internal sealed class MailCarrier(AppSettings settings, AccessTokens tokens) : ICarrier
{
    private string? _refusedToken;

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
        if (envelope.StopUrl is { } stop)
        {
            mail.Headers.Add(HeaderId.ListUnsubscribe, $"<{stop}>");
            mail.Headers.Add(HeaderId.ListUnsubscribePost, "List-Unsubscribe=One-Click");
        }

        try
        {
            using var client = await ConnectAsync(timeout);
            await client.SendAsync(mail, timeout);
            await client.DisconnectAsync(quit: true, timeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return Attempt.Sent;
        }
        catch (Exception fault) when (MailFaults.Explain(fault, settings.Mail) is { } problem)
        {
            return new(problem) { IsFinal = IsUnknownRecipient(fault) };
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
        var client = new MailClient();
        try
        {
            await client.ConnectAsync(mail.Host!, mail.Port, security, timeout);
            if (mail.UsesOAuth)
            {
                await SignInWithTokenAsync(client, mail, timeout);
            }
            else if (mail.User is not null)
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

    private static bool IsUnknownRecipient(Exception fault) =>
        fault
            is SmtpCommandException
            {
                ErrorCode: SmtpErrorCode.RecipientNotAccepted,
                StatusCode: >= SmtpStatusCode.MailboxUnavailable
            };

    private static OAuthClient ClientOf(MailSettings mail) =>
        new()
        {
            TokenUrl = mail.TokenUrl
                ?? $"https://login.microsoftonline.com/{Uri.EscapeDataString(mail.TenantId!)}/oauth2/v2.0/token",
            Id = mail.ClientId!,
            Secret = mail.ClientSecret!,
            Scope = mail.Scope,
            Style = ClientCredentialStyle.PostBody,
            Advice = "Check Mail:TenantId, Mail:ClientId and Mail:ClientSecret (the secret's value, which expires).",
        };

    private async Task SignInWithTokenAsync(SmtpClient client, MailSettings mail, CancellationToken timeout)
    {
        var token = await TokenAsync(mail, timeout);
        var mailbox = mail.User ?? MailboxAddress.Parse(mail.From!).Address;
        try
        {
            await client.AuthenticateAsync(new SaslMechanismOAuth2(mailbox, token), timeout);
        }
        catch (AuthenticationException)
        {
            // A permission that is granted now shows only in a new token.
            _refusedToken = token;
            throw;
        }
    }

    private async Task<string> TokenAsync(MailSettings mail, CancellationToken timeout)
    {
        try
        {
            var (token, failure) = await tokens.GetAsync(ClientOf(mail), _refusedToken, timeout);
            return token ?? throw new MailSignInException($"Microsoft 365 gave no token. {failure!.Problem}");
        }
        catch (HttpRequestException)
        {
            throw new MailSignInException("Microsoft's sign-in service could not be reached. Look at the firewall.");
        }
    }
}
