using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using MailKit.Net.Smtp;

namespace PhqBot.Features.Outbox;

/// <summary>
/// Refuses a revoked certificate, but not a good one whose revocation list is out of reach, as it is behind many a clinic's firewall.
/// </summary>
internal sealed class MailClient : SmtpClient
{
    public X509ChainPolicy Trust { get; } =
        new()
        {
            RevocationMode = X509RevocationMode.Online,
            VerificationFlags =
                X509VerificationFlags.IgnoreEndRevocationUnknown
                | X509VerificationFlags.IgnoreCertificateAuthorityRevocationUnknown
                | X509VerificationFlags.IgnoreRootRevocationUnknown,

            // A firewall may drop the request in silence, and the whole send has ten seconds.
            UrlRetrievalTimeout = TimeSpan.FromSeconds(1.5),
        };

    protected override SslClientAuthenticationOptions GetSslClientAuthenticationOptions(
        string host,
        RemoteCertificateValidationCallback remoteCertificateValidationCallback
    )
    {
        var options = base.GetSslClientAuthenticationOptions(host, remoteCertificateValidationCallback);
        options.CertificateChainPolicy = Trust;
        return options;
    }
}
