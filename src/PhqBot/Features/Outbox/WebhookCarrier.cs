using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Signed JSON POSTs to the addresses in the settings.</summary>
internal sealed class WebhookCarrier(IHttpClientFactory http, AppSettings settings, Signer signer, TimeProvider clock)
    : ICarrier
{
    public Carrier Kind => Carrier.Webhook;

    public string Secret => settings.Webhooks.Secret ?? signer.Sign("webhook-secret", []);

    public async Task<Attempt> SendAsync(Envelope envelope, CancellationToken timeout)
    {
        var url = envelope.Address switch
        {
            WebhookNames.Alerts => settings.Alerts.WebhookUrl,
            WebhookNames.TeamsWorkflow => settings.Alerts.TeamsWorkflowUrl,
            WebhookNames.Screenings => settings.Webhooks.ScreeningsUrl,
            _ => null,
        };
        if (url is null)
        {
            return new("It is no longer in the settings.") { IsFinal = true };
        }

        var time = clock.GetUtcNow().ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        var signature = HMACSHA256.HashData(
            Encoding.UTF8.GetBytes(Secret),
            Encoding.UTF8.GetBytes($"{time}.{envelope.Body}")
        );
        using var request = new HttpRequestMessage(HttpMethod.Post, url)
        {
            Content = new StringContent(envelope.Body, Encoding.UTF8, "application/json"),
        };
        request.Headers.Add("PhqBot-Delivery", envelope.DeliveryId.ToString());
        request.Headers.Add("PhqBot-Signature", $"t={time},v1={Convert.ToHexStringLower(signature)}");
        using var response = await http.CreateClient()
            .SendAsync(request, HttpCompletionOption.ResponseHeadersRead, timeout);
        return Attempt.Of(response);
    }
}
