using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace PhqBot.Tests.Support;

/// <summary>What the stand-in answers when Twilio is read from: an account with one number, and perhaps a Messaging Service that holds it.</summary>
internal sealed class TwilioAccount
{
    public const string ServiceSid = "MG00000000000000000000000000000001";
    private readonly List<object> _log = [];

    public string Status { get; set; } = "active";

    public string Type { get; set; } = "Full";

    public string Number { get; set; } = "+12025550100";

    public string NumberWebhook { get; set; } = "";

    public string NumberMethod { get; set; } = "POST";

    public bool HasService { get; set; }

    public string? ServiceWebhook { get; set; }

    public bool ServiceDefersToNumber { get; set; }

    /// <summary>Puts a text in the log, however its request is answered.</summary>
    public void Log(string sid, string body, DateTimeOffset at, string status = "queued") =>
        _log.Insert(
            0,
            new
            {
                sid,
                body,
                status,
                direction = "outbound-api",
                date_created = at.UtcDateTime.ToString("ddd, dd MMM yyyy HH:mm:ss +0000", CultureInfo.InvariantCulture),
            }
        );

    /// <summary>Null for a request that is not one of these.</summary>
    public IResult? Read(Received request)
    {
        var service = new
        {
            sid = ServiceSid,
            inbound_request_url = ServiceWebhook,
            inbound_method = "POST",
            use_inbound_webhook_on_number = ServiceDefersToNumber,
        };
        var number = new
        {
            phone_number = Number,
            sms_url = NumberWebhook,
            sms_method = NumberMethod,
            sms_application_sid = "",
        };
        var meta = new Dictionary<string, object?>
        {
            ["page_size"] = 50,
            ["url"] = request.Path,
            ["first_page_url"] = request.Path,
            ["next_page_url"] = null,
            ["previous_page_url"] = null,
        };
        var isOurs = Uri.UnescapeDataString(request.Path).Contains(Number, StringComparison.Ordinal);
        object? body = (request.Method, request.Path.Split('?')[0].Split('/')[1..]) switch
        {
            ("GET", ["2010-04-01", "Accounts", _]) => new { status = Status, type = Type },
            ("GET", [.., "Messages.json"]) => new
            {
                messages = _log,
                page_size = 50,
                uri = request.Path,
            },
            ("GET", [.., "IncomingPhoneNumbers.json"]) => new
            {
                incoming_phone_numbers = new[] { number }.Where(_ => isOurs),
                page_size = 50,
                uri = request.Path,
            },
            ("GET", ["v1", "Services"]) => new { services = new[] { service }.Where(_ => HasService), meta },
            ("GET", ["v1", "Services", ServiceSid]) => service,
            ("GET", ["v1", "Services", ServiceSid, "PhoneNumbers"]) => new { phone_numbers = new[] { number }, meta },
            _ => null,
        };
        return body is null ? null : Results.Json(body);
    }
}
