using System.Net;
using Microsoft.Identity.Client;
using PhqBot.Common.Settings;
using PhqBot.Edges.Channels.BotFramework;
using PhqBot.Edges.Channels.Sms;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Checks;

/// <summary>Signs in to each outside service and sends nothing. What a service answers is never repeated, since it can echo a secret.</summary>
internal sealed class ConnectionChecks(AppSettings settings, IHttpClientFactory http, IServiceProvider parts)
{
    public async Task<(Verdict, string)> PublicUrlAsync()
    {
        if (settings.PublicUrl is null)
        {
            return (Verdict.NotSetUp, "Links work only on this machine until PublicUrl is set.");
        }

        var url = new Uri(settings.PublicUrl);
        if (url.Scheme != Uri.UriSchemeHttps && !url.IsLoopback)
        {
            return (Verdict.Fix, "PublicUrl must start with https://, or answers and passwords travel unencrypted.");
        }

        return await WithinTimeAsync(
            async timeout =>
            {
                using var response = await http.CreateClient().GetAsync(new Uri(url, "/healthz"), timeout);
                return (response.StatusCode, await response.Content.ReadAsStringAsync(timeout)) switch
                {
                    (HttpStatusCode.OK, "ok") => (Verdict.Ok, settings.PublicUrl),
                    (HttpStatusCode.ServiceUnavailable, _) => (
                        Verdict.Fix,
                        $"The service is not healthy. See {settings.PublicUrl}/healthz and its log."
                    ),
                    var (status, _) => (
                        Verdict.Fix,
                        $"Something other than PhqBot answers at {settings.PublicUrl}/healthz (HTTP {(int)status}). Start the service, and look at the proxy."
                    ),
                };
            },
            fault =>
                fault is HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError }
                    ? $"No secure connection could be made to {settings.PublicUrl}. Look at its certificate."
                    : $"{settings.PublicUrl} does not answer. Start the service, and look at DNS, the firewall and the proxy."
        );
    }

    public async Task<(Verdict, string)> TwilioAsync() =>
        !settings.Twilio.IsSet
            ? (Verdict.NotSetUp, "No texts are sent.")
            : await WithinTimeAsync(
                async timeout =>
                {
                    var (isReady, words) = await parts.GetRequiredService<TwilioCheck>().RunAsync().WaitAsync(timeout);
                    return (isReady ? Verdict.Ok : Verdict.Fix, words);
                },
                _ => "Twilio could not be reached. Look at the firewall."
            );

    public async Task<(Verdict, string)> MailAsync() =>
        !settings.Mail.IsSet
            ? (Verdict.NotSetUp, "No e-mail is sent.")
            : await WithinTimeAsync(
                async timeout =>
                {
                    using var client = await parts.GetRequiredService<MailCarrier>().ConnectAsync(timeout);
                    await client.DisconnectAsync(quit: true, timeout);
                    return (Verdict.Ok, $"{settings.Mail.Host}:{settings.Mail.Port}");
                },
                fault =>
                    MailFaults.Explain(fault, settings.Mail)
                    ?? $"No mail server answers at {settings.Mail.Host}:{settings.Mail.Port}. Look at Mail:Host, Mail:Port and the firewall."
            );

    public async Task<(Verdict, string)> TeamsAsync() =>
        settings switch
        {
            { BotFramework.AllowUnauthenticated: true } => (
                Verdict.Fix,
                "BotFramework:AllowUnauthenticated is for emulators. Turn it off before patients use this."
            ),
            { MicrosoftApp.Id: null } => (Verdict.NotSetUp, "The bot does not answer in Teams."),
            _ => await WithinTimeAsync(
                async timeout =>
                {
                    await parts.GetRequiredService<Connector>().CheckAsync(timeout);
                    return (
                        Verdict.Ok,
                        $"Signed in. The bot's messaging endpoint must be {settings.PublicUrl ?? "PublicUrl"}/api/messages"
                    );
                },
                fault =>
                    fault.GetBaseException() is MsalServiceException { StatusCode: 400 or 401 }
                        ? "Microsoft refused the sign-in. Look at MicrosoftAppId, MicrosoftAppTenantId, MicrosoftAppType and MicrosoftAppPassword (the secret's value, which expires)."
                        : "Microsoft's sign-in service could not be reached. Look at the firewall."
            ),
        };

    public static async Task<(Verdict, string)> WithinTimeAsync(
        Func<CancellationToken, Task<(Verdict, string)>> check,
        Func<Exception, string> explain
    )
    {
        using var timeout = new CancellationTokenSource(CarrierGateway.Timeout);
        try
        {
            return await check(timeout.Token);
        }
        catch (Exception fault)
        {
            return (Verdict.Fix, explain(fault));
        }
    }
}
