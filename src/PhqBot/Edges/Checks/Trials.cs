using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Checks;

/// <summary>The tests that someone asks for by pressing a button. Unlike the checks, they may send something. Each returns what happened.</summary>
internal sealed class Trials(
    AppSettings settings,
    PublicAddress address,
    CarrierGateway gateway,
    IHttpClientFactory http
)
{
    private const int LargestPage = 5 << 20;

    private string Message => $"This is a test from PhqBot at {settings.Clinic.DisplayName}. You need do nothing.";

    /// <exception cref="UserException">It failed.</exception>
    public async Task<string> MailAsync(string to)
    {
        await SendAsync(Carrier.Email, new(Ids.New(), to, "PhqBot: test message", Message));
        return $"The mail server took a message for {to}. If it does not come, look in the spam folder, and ask whoever runs your mail to let Mail:From send through this server.";
    }

    /// <exception cref="UserException">It failed.</exception>
    public async Task<string> TextAsync(string? to)
    {
        var number = Phones.Parse(to ?? "", settings.Clinic.Country)
            ?? throw new UserException("Enter a whole mobile number with its area code.");
        if (!settings.Twilio.IsSet || !SmsBudget.IsAllowed(settings, number))
        {
            throw new UserException(
                settings.Twilio.IsSet
                    ? "Texts do not go to that country. See Sms:AllowedCountries."
                    : "Save the Twilio account first."
            );
        }

        await SendAsync(Carrier.Sms, new(Ids.New(), number, null, Message));
        return $"Twilio took a text for {Phones.Display(number, settings.Clinic.Country)}. If it does not come, Twilio's message log says why. Reply HI to it: an answer shows that the webhook works too.";
    }

    /// <summary>Only a listed site is fetched, and nothing that it answers is shown.</summary>
    /// <exception cref="UserException">The chat would not work on that page.</exception>
    public async Task<string> WebsiteAsync(string? page)
    {
        if (
            !Uri.TryCreate(page?.Trim(), UriKind.Absolute, out var url)
            || Origin.Of(url.GetLeftPart(UriPartial.Authority)) is not { } site
        )
        {
            throw new UserException("Enter the page's full address, starting with https://.");
        }

        if (!settings.WebChat.Origins().Contains(site))
        {
            throw new UserException(
                $"Add {site} to WebChat:AllowedOrigins first. With and without www are different sites."
            );
        }

        var (verdict, detail) = settings.IsDemo
            ? (Verdict.Fix, "The demo connects to nothing.")
            : await ConnectionChecks.WithinTimeAsync(
                timeout => LookForSnippetAsync(url, timeout),
                _ => "This server could not load that page. Open it in your browser, and look for the chat's button."
            );
        return verdict == Verdict.Ok ? detail : throw new UserException(detail);
    }

    private async Task<(Verdict, string)> LookForSnippetAsync(Uri page, CancellationToken timeout)
    {
        var client = http.CreateClient();
        client.MaxResponseContentBufferSize = LargestPage;
        using var response = await client.GetAsync(page, timeout);
        if (!response.IsSuccessStatusCode)
        {
            return (
                Verdict.Fix,
                $"That page answered HTTP {(int)response.StatusCode}. Open it, and copy the address that your browser ends up on."
            );
        }

        var html = await response.Content.ReadAsStringAsync(timeout);
        return html.Contains(address.Of("/widget.js"), StringComparison.OrdinalIgnoreCase)
            ? (Verdict.Ok, "That page has the snippet, and its site is listed.")
            : (
                Verdict.Fix,
                "That page does not have the snippet. Paste it in, and publish the page. If a tag manager adds it, open the page and look for the chat's button."
            );
    }

    private async Task SendAsync(Carrier carrier, Envelope envelope)
    {
        var problem = settings.IsDemo
            ? "The demo sends nothing."
            : (await gateway.SendAsync(carrier, envelope)).Problem;
        if (problem is not null)
        {
            throw new UserException($"The test was not sent. {problem}");
        }
    }
}
