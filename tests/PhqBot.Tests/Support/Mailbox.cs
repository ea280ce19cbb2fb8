using System.Buffers;
using System.Collections.Concurrent;
using MimeKit;
using SmtpServer;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace PhqBot.Tests.Support;

/// <summary>A real SMTP server on a loopback port.</summary>
internal sealed class Mailbox : IDisposable
{
    private readonly int _port = Machine.FreePort();
    private readonly CancellationTokenSource _stop = new();
    private readonly ConcurrentQueue<MimeMessage> _mail = new();

    public Mailbox()
    {
        var parts = new SmtpServer.ComponentModel.ServiceProvider();
        parts.Add(new Store(this));
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new(IPAddress.Loopback, _port)))
            .Build();
        _ = new SmtpServer.SmtpServer(options, parts).StartAsync(_stop.Token);
    }

    public bool IsDown { get; set; }

    public (string, string?)[] Settings =>
        [("Mail:Host", "127.0.0.1"), ("Mail:Port", $"{_port}"), ("Mail:From", "phqbot@example.org")];

    public List<MimeMessage> To(string address) =>
        [.. _mail.Where(mail => mail.To.Mailboxes.Single().Address == address)];

    public void Dispose() => _stop.Cancel();

    // Apart from the mailbox, since the server disposes of its store after every message.
    private sealed class Store(Mailbox box) : MessageStore
    {
        public override Task<SmtpResponse> SaveAsync(
            ISessionContext context,
            IMessageTransaction transaction,
            ReadOnlySequence<byte> buffer,
            CancellationToken cancellationToken
        )
        {
            if (box.IsDown)
            {
                return Task.FromResult(new SmtpResponse(SmtpReplyCode.Aborted, "try later"));
            }

            box._mail.Enqueue(MimeMessage.Load(new MemoryStream(buffer.ToArray()), cancellationToken));
            return Task.FromResult(SmtpResponse.Ok);
        }
    }
}
