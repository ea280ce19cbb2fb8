using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Channels.Sms;

/// <summary>Stands in while there is no Twilio account. The simulated phone shows what it "sends"; a real number is told the truth.</summary>
internal sealed class SimulatedCarrier : ICarrier
{
    public Carrier Kind => Carrier.Sms;

    public Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout) =>
        Task.FromResult(
            Phones.IsMadeUp(envelope.Address)
                ? Attempt.Sent
                : new("Texts cannot be sent until Twilio is set up.") { IsFinal = true }
        );
}
