using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MailKit.Security;
using Microsoft.AspNetCore.Http;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Tests.Outbox;

public class MailTests
{
    [Fact]
    public async Task An_app_signs_in_with_a_token_that_it_keeps_until_that_is_refused()
    {
        using var exchange = new ExchangeStandIn();
        await using var clinic = await StartAsync(
            exchange,
            ("Mail:TokenUrl", "{outside}/token"),
            ("Mail:ClientId", "app"),
            ("Mail:ClientSecret", "s3cret~+")
        );
        clinic.Outside.Answer = _ => Results.Json(new { error = "invalid_client" }, statusCode: 401);
        Assert.Contains("Mail:ClientSecret", (await SendAsync(clinic)).Problem);
        var issued = 0;
        clinic.Outside.Answer = _ => Results.Json(new { access_token = $"token-{++issued}", expires_in = 3599 });

        Assert.Null((await SendAsync(clinic)).Problem);
        exchange.Verdict = "535 5.7.3 Authentication unsuccessful";
        Assert.Contains("SMTP.SendAsApp", (await SendAsync(clinic)).Problem);
        exchange.Verdict = "235 2.7.0 Authentication successful";
        Assert.Null((await SendAsync(clinic)).Problem);

        Assert.Equal(2, exchange.Delivered);
        Assert.Equal(
            ((int[])[1, 1, 2]).Select(number => $"user=bot@example.org\u0001auth=Bearer token-{number}\u0001\u0001"),
            exchange.SignIns
        );
        var asked = clinic.Outside.At("/token")[0];
        Assert.Equal(
            ["client_credentials", "app", "s3cret~+", "https://outlook.office365.com/.default"],
            [asked["grant_type"], asked["client_id"], asked["client_secret"], asked["scope"]]
        );
    }

    [Fact]
    public async Task A_refused_password_is_told_from_passwords_being_turned_off()
    {
        using var exchange = new ExchangeStandIn();
        await using var clinic = await StartAsync(exchange, ("Mail:User", "bot"), ("Mail:Password", "s3cret"));
        (string Verdict, string Words)[] refusals =
        [
            ("550 5.7.30 Basic authentication is not supported for Client Submission.", "no longer takes a password"),
            (
                "535 5.7.139 Authentication unsuccessful, basic authentication is disabled.",
                "password sign-in turned off"
            ),
            ("535 5.7.8 s3cret is wrong", "refused Mail:User and Mail:Password"),
        ];
        foreach (var (verdict, words) in refusals)
        {
            exchange.Verdict = verdict;

            var attempt = await SendAsync(clinic);

            Assert.Contains(words, attempt.Problem);
            Assert.False(attempt.IsFinal);
        }

        Assert.DoesNotContain(clinic.Log, line => line.Contains("s3cret"));
    }

    [Theory]
    [InlineData("good", true)]
    [InlineData("list missing", true)]
    [InlineData("list never answers", true)]
    [InlineData("revoked", false)]
    [InlineData("expired", false)]
    [InlineData("other name", false)]
    [InlineData("untrusted", false)]
    public async Task Only_an_unreachable_revocation_list_is_forgiven_in_a_certificate(string state, bool isAccepted)
    {
        await using var lists = new StandIn();
        using var silent = new System.Net.Sockets.TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        var listUrl = state == "list never answers" ? $"http://{silent.LocalEndpoint}" : lists.Url;
        using var authority = Authority();
        using var certificate = Issue(authority, state, $"{listUrl}/{Guid.NewGuid():N}.crl");
        var list = new CertificateRevocationListBuilder();
        if (state == "revoked")
        {
            list.AddEntry(certificate, DateTimeOffset.UtcNow.AddHours(-2));
        }

        var signed = list.Build(
            authority,
            1,
            DateTimeOffset.UtcNow.AddDays(1),
            HashAlgorithmName.SHA256,
            thisUpdate: DateTimeOffset.UtcNow.AddHours(-1)
        );
        lists.Answer = _ => state is "good" or "revoked" ? Results.Bytes(signed) : Results.NotFound();
        using var exchange = new ExchangeStandIn { Certificate = certificate };
        using var client = new MailClient();
        client.Trust.TrustMode = X509ChainTrustMode.CustomRootTrust;
        (state == "untrusted" ? client.Trust.ExtraStore : client.Trust.CustomTrustStore).Add(authority);
        using var timeout = new CancellationTokenSource(CarrierGateway.Timeout);

        var fault = await Record.ExceptionAsync(() =>
            client.ConnectAsync("127.0.0.1", exchange.Port, SecureSocketOptions.SslOnConnect, timeout.Token)
        );

        Assert.Equal(isAccepted ? null : typeof(SslHandshakeException), fault?.GetType());
    }

    private static Task<TestClinic> StartAsync(ExchangeStandIn exchange, params (string, string?)[] signIn) =>
        TestClinic.StartAsync([
            ("Mail:Host", "127.0.0.1"),
            ("Mail:Port", $"{exchange.Port}"),
            ("Mail:From", "Riverside <bot@example.org>"),
            .. signIn,
        ]);

    private static Task<Attempt> SendAsync(TestClinic clinic) =>
        clinic
            .Get<CarrierGateway>()
            .SendAsync(Carrier.Email, new(Guid.NewGuid(), "nurse@example.org", "Test", "Hello"));

    private static X509Certificate2 Authority()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN=Authority {Guid.NewGuid():N}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-9), DateTimeOffset.UtcNow.AddDays(9));
    }

    private static X509Certificate2 Issue(X509Certificate2 authority, string state, string listUrl)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(state == "other name" ? IPAddress.IPv6Loopback : IPAddress.Loopback);
        var request = new CertificateRequest("CN=Mail", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(
            CertificateRevocationListBuilder.BuildCrlDistributionPointExtension([listUrl])
        );
        var now = DateTimeOffset.UtcNow;
        using var issued = request.Create(
            authority,
            now.AddDays(-2),
            now.AddDays(state == "expired" ? -1 : 1),
            [1, 2, 3]
        );
        return issued.CopyWithPrivateKey(key);
    }
}
