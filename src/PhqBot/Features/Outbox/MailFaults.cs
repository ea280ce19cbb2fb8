using System.Text.RegularExpressions;
using MailKit.Net.Smtp;
using MailKit.Security;
using PhqBot.Common.Settings;

namespace PhqBot.Features.Outbox;

/// <summary>What went wrong with mail, and what to do. The server's own words are never repeated: they can echo an address or a secret.</summary>
internal static partial class MailFaults
{
    /// <returns>Null if no mail server answered.</returns>
    public static string? Explain(Exception fault, MailSettings mail) =>
        fault switch
        {
            MailSignInException refusal => refusal.Message,
            AuthenticationException or SmtpCommandException when OfMicrosoft(fault, mail) is { } known => known,
            AuthenticationException when mail.UsesOAuth =>
                "The mail server refused the app's token. Give the app the SMTP.SendAsApp permission, and access to the mailbox in Exchange.",
            AuthenticationException => "The mail server refused Mail:User and Mail:Password.",
            SmtpCommandException refusal => $"The mail server refused it (SMTP {(int)refusal.StatusCode}).",
            SslHandshakeException =>
                "No secure connection could be made. Look at Mail:Port, and at whether the server's certificate is valid and names Mail:Host.",
            NotSupportedException =>
                "The mail server does not offer encryption, or this way of signing in, on this port. Look at Mail:Port, Mail:User and Mail:AllowUnencrypted.",
            _ => null,
        };

    private static string? OfMicrosoft(Exception fault, MailSettings mail) =>
        StatusCode().Match(fault.Message).Value switch
        {
            "5.7.30" =>
                "Microsoft 365 no longer takes a password for mail (5.7.30). Set Mail:TenantId, Mail:ClientId and Mail:ClientSecret instead.",
            "5.7.139" when mail.UsesOAuth =>
                "Microsoft 365 refused the sign-in (5.7.139). Turn on Authenticated SMTP for the mailbox.",
            "5.7.139" =>
                "Microsoft 365 refused the password, or has password sign-in turned off (5.7.139). Set Mail:TenantId, Mail:ClientId and Mail:ClientSecret instead.",
            "5.2.252" or "5.7.60" => "The mailbox that PhqBot signs in to may not send as Mail:From.",
            _ => null,
        };

    [GeneratedRegex(@"\b5\.\d\.\d{1,3}\b")]
    private static partial Regex StatusCode();
}

/// <summary>No access token could be had. The message is for staff.</summary>
internal sealed class MailSignInException(string message) : Exception(message);
