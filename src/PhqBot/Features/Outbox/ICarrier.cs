using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>One way out: Twilio, Bot Framework, SMTP, a webhook or an EHR.</summary>
internal interface ICarrier
{
    Carrier Kind { get; }

    Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout);
}
