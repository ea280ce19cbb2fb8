using System.Collections.Concurrent;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace PhqBot.Tests.Outbox;

/// <summary>As much SMTP as it takes to play Microsoft 365, whose XOAUTH2 the SMTP library for tests lacks.</summary>
internal sealed class ExchangeStandIn : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public ExchangeStandIn()
    {
        _listener.Start();
        _ = AcceptAsync();
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    /// <summary>Set, it speaks TLS from the start.</summary>
    public X509Certificate2? Certificate { get; init; }

    /// <summary>Its answer to a sign-in.</summary>
    public string Verdict { get; set; } = "235 2.7.0 Authentication successful";

    public ConcurrentQueue<string> SignIns { get; } = new();

    public int Delivered { get; private set; }

    public void Dispose() => _listener.Dispose();

    private async Task AcceptAsync()
    {
        while (true)
        {
            using var client = await _listener.AcceptTcpClientAsync();
            try
            {
                await TalkAsync(await SecureAsync(client.GetStream()));
            }
            catch (Exception hangUp) when (hangUp is IOException or AuthenticationException) { }
        }
    }

    private async Task<Stream> SecureAsync(Stream plain)
    {
        if (Certificate is null)
        {
            return plain;
        }

        var tls = new SslStream(plain);
        var certificate = SslStreamCertificateContext.Create(Certificate, null, offline: true);
        await tls.AuthenticateAsServerAsync(
            new SslServerAuthenticationOptions { ServerCertificateContext = certificate }
        );
        return tls;
    }

    private async Task TalkAsync(Stream stream)
    {
        using var reader = new StreamReader(stream);
        Task SayAsync(string line) => stream.WriteAsync(Encoding.ASCII.GetBytes(line + "\r\n")).AsTask();
        await SayAsync("220 Ready");
        while (await reader.ReadLineAsync() is { } line)
        {
            switch (line.Split(' '))
            {
                case ["EHLO", ..]:
                    await SayAsync("250-Hello\r\n250 AUTH PLAIN XOAUTH2");
                    break;
                case ["AUTH", _, var credentials]:
                    SignIns.Enqueue(Encoding.UTF8.GetString(Convert.FromBase64String(credentials)));
                    await SayAsync(Verdict);
                    break;
                case ["DATA"]:
                    await SayAsync("354 Go on");
                    while (await reader.ReadLineAsync() is not ("." or null)) { }
                    Delivered++;
                    await SayAsync("250 Queued");
                    break;
                default:
                    await SayAsync("250 OK");
                    break;
            }
        }
    }
}
