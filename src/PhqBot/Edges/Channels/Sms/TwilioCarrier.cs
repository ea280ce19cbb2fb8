using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;
using Twilio.Clients;
using Twilio.Exceptions;
using Twilio.Http;
using Twilio.Rest.Api.V2010;
using Twilio.Rest.Api.V2010.Account;
using Twilio.Types;

namespace PhqBot.Edges.Channels.Sms;

internal sealed class TwilioCarrier : ICarrier, IDisposable
{
    private const int LongestValidity = 4 * 60 * 60;

    private readonly AppSettings _settings;
    private readonly PublicAddress _address;
    private readonly System.Net.Http.HttpClient _http;

    public TwilioCarrier(AppSettings settings, PublicAddress address)
    {
        _settings = settings;
        _address = address;
        _http = new(new Redirect(settings.Twilio.ApiUrl)) { Timeout = CarrierGateway.Timeout };
    }

    public Carrier Kind => Carrier.Sms;

    public ITwilioRestClient Client => ClientOf(_settings.Twilio);

    public async Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout)
    {
        var twilio = _settings.Twilio;
        var options = new CreateMessageOptions(new PhoneNumber(envelope.Address))
        {
            Body = envelope.Body,
            From = twilio.MessagingServiceSid is null ? new PhoneNumber(twilio.From) : null,
            MessagingServiceSid = twilio.MessagingServiceSid,
            ValidityPeriod = (int)Math.Clamp(envelope.ValidFor?.TotalSeconds ?? LongestValidity, 1, LongestValidity),

            // Our own id, since a callback can come before Twilio's is stored. The fragment turns on retries.
            StatusCallback = ReportPath(envelope) is { } path ? new Uri(_address.Of($"{path}#rc=3&rp=all")) : null,
            RiskCheck = envelope.IsVital ? MessageResource.RiskCheckEnum.Disable : null,
        };
        try
        {
            return Attempt.Sent with { TwilioSid = (await MessageResource.CreateAsync(options, ClientOf(twilio))).Sid };
        }
        catch (ApiException refusal)
        {
            return TwilioErrors.Of(refusal.Code, refusal.Status);
        }
    }

    /// <summary>Proves the credentials without sending anything.</summary>
    public async Task<Attempt> CheckAsync()
    {
        var twilio = _settings.Twilio;
        try
        {
            await AccountResource.FetchAsync(twilio.AccountSid, ClientOf(twilio));
            return Attempt.Sent;
        }
        catch (TwilioException refusal)
        {
            return refusal is ApiException api
                ? TwilioErrors.Of(api.Code, api.Status)
                : new("Twilio could not be reached.");
        }
    }

    public void Dispose() => _http.Dispose();

    private TwilioRestClient ClientOf(TwilioSettings twilio) =>
        new(twilio.AccountSid, twilio.AuthToken, httpClient: new SystemNetHttpClient(_http));

    private static string? ReportPath(Envelope envelope) =>
        envelope switch
        {
            { MessageId: { } id } => $"/sms/status?message={id:N}",
            { AlertId: not null } => $"/sms/status?notice={envelope.DeliveryId:N}",
            _ => null,
        };

    /// <summary>The library has no setting for its base address.</summary>
    private sealed class Redirect(string? apiUrl)
        : DelegatingHandler(new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.FromMinutes(5) })
    {
        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            request.RequestUri = apiUrl is null
                ? request.RequestUri
                : new Uri(apiUrl.TrimEnd('/') + request.RequestUri!.PathAndQuery);
            return base.SendAsync(request, cancellationToken);
        }
    }
}
