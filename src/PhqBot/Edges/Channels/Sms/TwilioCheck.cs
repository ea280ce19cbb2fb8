using PhqBot.Common.Settings;
using Twilio.Base;
using Twilio.Clients;
using Twilio.Exceptions;
using Twilio.Rest.Api.V2010;
using Twilio.Rest.Api.V2010.Account;
using Twilio.Types;
using ServiceNumber = Twilio.Rest.Messaging.V1.Service.PhoneNumberResource;
using ServiceResource = Twilio.Rest.Messaging.V1.ServiceResource;

namespace PhqBot.Edges.Channels.Sms;

/// <summary>Asks Twilio whether texts can go out and come in. It sends none, and never repeats an address that may hold a secret.</summary>
internal sealed class TwilioCheck(TwilioApi api, AppSettings settings, PublicAddress address)
{
    // Each costs a request, and the whole check has ten seconds.
    private const int MostLookedAt = 10;

    private string Inbound => address.Of("/sms/inbound");

    private string Wanted => $"{Inbound}#rc=3&rp=all";

    public async Task<(bool IsReady, string Words)> RunAsync()
    {
        var twilio = settings.Twilio;
        var owner = api.AsOwner(twilio);
        try
        {
            var account = await AccountResource.FetchAsync(twilio.AccountSid, owner);
            if (account.Status?.ToString() is "suspended" or "closed")
            {
                return (false, TwilioErrors.Suspended);
            }

            var webhooks = await WebhooksAsync(twilio, owner);
            string?[] found =
            [
                account.Type?.ToString() == "Trial" ? TwilioErrors.Trial : null,
                new Uri(Inbound).Host.Contains('_') ? TwilioErrors.BadCallback : null,
                await KeyProblemAsync(twilio),
                webhooks is [] ? "Twilio does not list the number in this account or Messaging Service." : null,
                webhooks?.Select(ProblemOf).FirstOrDefault(problem => problem is not null),
            ];
            var problems = string.Join(' ', found.OfType<string>());
            return (problems, webhooks) switch
            {
                ("", null) => (true, $"Signed in. See for yourself that this sender's webhook is {Wanted}"),
                ("", _) => (true, "Signed in, and incoming texts are sent here."),
                _ => (false, problems),
            };
        }
        catch (ApiException refusal)
        {
            return (false, TwilioErrors.Of(refusal.Code, refusal.Status).Problem!);
        }
    }

    private static List<T> FirstPage<T>(ResourceSet<T> all)
        where T : Resource
    {
        all.AutoPaging = false;
        return [.. all.Take(MostLookedAt)];
    }

    /// <summary>Where Twilio sends the texts that come in. Null for a sender that is no phone number, such as a short code.</summary>
    private static async Task<List<Webhook>?> WebhooksAsync(TwilioSettings twilio, ITwilioRestClient client)
    {
        if (twilio.MessagingServiceSid is { } sid)
        {
            var service = await ServiceResource.FetchAsync(sid, client);
            return service.UseInboundWebhookOnNumber is true
                ? await OfNumbersAsync(await NumbersInAsync(service, client), client)
                : [Webhook.Of(service)];
        }

        if (Phones.Parse(twilio.From!, "US") is not { } number)
        {
            return null;
        }

        // A service that holds the number takes its texts, even though we do not send through that service.
        var services = FirstPage(await ServiceResource.ReadAsync(client: client));
        foreach (var service in services.Where(service => service.UseInboundWebhookOnNumber is not true))
        {
            if ((await NumbersInAsync(service, client)).Contains(number))
            {
                return [Webhook.Of(service)];
            }
        }

        return await OfNumbersAsync([number], client);
    }

    private static async Task<List<string>> NumbersInAsync(ServiceResource service, ITwilioRestClient client) =>
        FirstPage(await ServiceNumber.ReadAsync(service.Sid, client: client))
            .ConvertAll(held => held.PhoneNumber.ToString());

    private static async Task<List<Webhook>> OfNumbersAsync(List<string> numbers, ITwilioRestClient client)
    {
        List<Webhook> webhooks = [];
        foreach (var number in numbers)
        {
            var owned = await IncomingPhoneNumberResource.ReadAsync(
                phoneNumber: new PhoneNumber(number),
                client: client
            );
            foreach (var found in FirstPage(owned))
            {
                var app = string.IsNullOrEmpty(found.SmsApplicationSid)
                    ? null
                    : await ApplicationResource.FetchAsync(pathSid: found.SmsApplicationSid, client: client);
                webhooks.Add(
                    app is null
                        ? new(number, found.SmsUrl, found.SmsMethod)
                        : new($"the TwiML app of {number}", app.SmsUrl, app.SmsMethod)
                );
            }
        }

        return webhooks;
    }

    private async Task<string?> KeyProblemAsync(TwilioSettings twilio)
    {
        if (twilio.ApiKeySid is null)
        {
            return null;
        }

        try
        {
            await MessageResource.ReadAsync(pageSize: 1, client: api.ForSending(twilio));
            return null;
        }
        catch (ApiException refusal) when (refusal.Status is 401 or 403)
        {
            return "Twilio refused Twilio:ApiKeySid and Twilio:ApiKeySecret, or the key may not list messages.";
        }
    }

    private string? ProblemOf(Webhook webhook)
    {
        var url = webhook.Url is { IsAbsoluteUri: true } given ? given : null;
        var fault = url switch
        {
            null => "is not set, so replies are lost",
            _ when url.GetLeftPart(UriPartial.Path) != new Uri(Inbound).AbsoluteUri =>
                "does not point here, so replies are lost",
            _ when webhook.Method?.ToString() == "GET" => "uses GET, so replies are lost",
            _ when !url.Fragment.Contains("rp=", StringComparison.Ordinal) =>
                "asks for no retries, so a reply can be lost",
            _ => null,
        };
        return fault is null
            ? null
            : $"The incoming-message webhook of {webhook.Owner} {fault}. In Twilio, set it to POST {Wanted}";
    }

    private sealed record Webhook(string Owner, Uri? Url, Twilio.Http.HttpMethod? Method)
    {
        public static Webhook Of(ServiceResource service) =>
            new($"the Messaging Service {service.Sid}", service.InboundRequestUrl, service.InboundMethod);
    }
}
