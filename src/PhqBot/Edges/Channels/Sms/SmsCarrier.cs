using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Channels.Sms;

/// <summary>Twilio, once there is an account. Until then the simulated phone shows what is "sent", and a real number fails.</summary>
internal sealed class SmsCarrier(AppSettings settings, TwilioCarrier twilio) : ICarrier
{
    public Carrier Kind => Carrier.Sms;

    public Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout) =>
        settings.Twilio.IsSet ? twilio.SendAsync(envelope, timeout) : Task.FromResult(Simulate(envelope));

    private static Attempt Simulate(Envelope envelope) =>
        Phones.IsMadeUp(envelope.Address)
            ? Attempt.Sent
            : new("Texts cannot be sent until Twilio is set up.") { IsFinal = true };
}
