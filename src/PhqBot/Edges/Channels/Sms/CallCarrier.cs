using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;
using Twilio.Exceptions;
using Twilio.Rest.Api.V2010.Account;
using Twilio.Types;

namespace PhqBot.Edges.Channels.Sms;

/// <summary>Rings a staff member about an alert. <see cref="CallRoutes"/> hears how the call went.</summary>
internal sealed class CallCarrier(TwilioApi api, PublicAddress address, AppSettings settings) : ICarrier
{
    // Half of Twilio's default, since the next person is rung only after this.
    private const int RingSeconds = 30;

    public Carrier Kind => Carrier.Call;

    public async Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout)
    {
        if (settings.Twilio is not { IsSet: true, CallerNumber: { } caller })
        {
            return new("Calls cannot be made until Twilio is set up.") { IsFinal = true };
        }

        var query = $"?notice={envelope.DeliveryId:N}";
        var options = new CreateCallOptions(new PhoneNumber(envelope.Address), new PhoneNumber(caller))
        {
            Twiml = new(CallScript.Ask(envelope.Body, address.Of($"/voice/key{query}"))),
            Timeout = RingSeconds,
            StatusCallback = new(address.Of($"/voice/status{query}#rc=3&rp=all")),
        };
        try
        {
            await CallResource.CreateAsync(options, api.ForSending(settings.Twilio));
            return Attempt.Sent;
        }
        catch (ApiException refusal)
        {
            return TwilioErrors.OfCall(refusal.Code, refusal.Status);
        }
    }
}
