using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace PhqBot.Faults.Rig;

/// <summary>A text that the stand-in Twilio accepted.</summary>
/// <param name="Life">Which process sent it; see <see cref="Clinic.Lives"/>.</param>
/// <param name="Callback">Null for an apology, which is not stored.</param>
internal sealed record Text(string Sid, string To, string Body, Uri? Callback, int Life, DateTime At)
{
    /// <summary>Null for a notice, too.</summary>
    public Guid? MessageId => Callback?.Query.Split('=') is ["?message", var id] ? Guid.Parse(id) : null;

    /// <summary>The error that Twilio will report by callback, for a text that it takes and never delivers.</summary>
    public int? LostWith { get; set; }

    public DateTime? ReportedAt { get; set; }

    /// <summary>The sender gave up, or died, before it had Twilio's answer.</summary>
    public bool WentUnanswered { get; set; }

    /// <summary>It asked for Twilio's fraud filter to be skipped, as only a text with crisis resources or one ahead of it does.</summary>
    public bool IsVital { get; init; }
}

/// <summary>A call that the stand-in Twilio accepted.</summary>
/// <param name="KeyUrl">Where a key press is posted.</param>
internal sealed record Call(string To, Uri KeyUrl, Uri Callback)
{
    /// <summary>Null if this TwiML asks for no key.</summary>
    public static Uri? KeyUrlIn(string twiml) =>
        XDocument
            .Parse(twiml)
            .Descendants("Gather")
            .Select(gather => new Uri(gather.Attribute("action")!.Value))
            .SingleOrDefault();
}

/// <summary>Plays Twilio, Teams' connector and a webhook, on a loopback port.</summary>
internal sealed class Networks : IAsyncDisposable
{
    private readonly WebApplication _server;

    public Networks(Mishaps twilioMishaps)
    {
        TwilioMishaps = twilioMishaps;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddLogging().AddRoutingCore();

        // The default one would take the harness's Ctrl+C.
        builder.Services.AddSingleton<IHostLifetime, NoLifetime>();
        _server = builder.Build();
        _server.MapPost("/twilio/{life:int}/{version}/Accounts/{account}/Messages.json", TakeTextAsync);
        _server.MapPost("/twilio/{life:int}/{version}/Accounts/{account}/Calls.json", TakeCallAsync);
        _server.MapPost("/hook", TakeHookAsync);
        _server.MapGet("/twilio/{life:int}/{version}/Accounts/{account}/Messages.json", ListTexts);
        _server.MapPost("/v3/conversations/{chat}/{**rest}", TakeCardAsync);
    }

    public event Action<Text>? Accepted;

    public event Action<Call>? Rung;

    /// <summary>The error with which Twilio refuses a text to this number outright, if any.</summary>
    public Func<string, int?> Refusal { get; set; } = _ => null;

    /// <summary>Decides each text's <see cref="Text.LostWith"/>.</summary>
    public Func<Text, int?> Loss { get; set; } = _ => null;

    /// <summary>Whether the webhook takes this event. It answers 422 to the others.</summary>
    public Func<JsonNode, bool> Hook { get; set; } = _ => true;

    public string Url => _server.Urls.Single();

    public Mishaps TwilioMishaps { get; }

    public ConcurrentQueue<Text> Texts { get; } = new();

    public ConcurrentDictionary<string, Action<Text>> Phones { get; } = new();

    public ConcurrentDictionary<string, Action<JsonNode>> TeamsChats { get; } = new();

    public Task StartAsync() => _server.StartAsync();

    public ValueTask DisposeAsync() => _server.DisposeAsync();

    private async Task<IResult> TakeTextAsync(int life, HttpContext context)
    {
        var (form, mishap) = (await context.Request.ReadFormAsync(), TwilioMishaps.Next());
        var text = new Text(
            $"SM{Guid.NewGuid():N}",
            form["To"]!,
            form["Body"]!,
            form["StatusCallback"] is [{ } url] ? new(url) : null,
            life,
            DateTime.UtcNow
        )
        {
            WentUnanswered = mishap != Mishap.None,
            IsVital = form["RiskCheck"] == "disable",
        };
        if (Refusal(text.To) is { } code)
        {
            return Results.Json(
                new
                {
                    code,
                    message = "Refused",
                    status = 400,
                },
                statusCode: StatusCodes.Status400BadRequest
            );
        }

        if (mishap is Mishap.None or Mishap.AcceptAndHang)
        {
            text.LostWith = Loss(text);
            Texts.Enqueue(text);
            if (text.LostWith is null)
            {
                Phones[text.To](text);
            }

            Accepted?.Invoke(text);
        }

        if (mishap is Mishap.Hang or Mishap.AcceptAndHang)
        {
            await Task.Delay(Timeout.Infinite, context.RequestAborted)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        text.WentUnanswered |= context.RequestAborted.IsCancellationRequested;
        return mishap == Mishap.None
            ? Results.Json(new { sid = text.Sid, status = "queued" }, statusCode: StatusCodes.Status201Created)
            : Results.Json(
                new
                {
                    code = 20503,
                    message = "Service unavailable",
                    status = 503,
                },
                statusCode: StatusCodes.Status503ServiceUnavailable
            );
    }

    private async Task<IResult> TakeCallAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        Rung?.Invoke(new(form["To"]!, Call.KeyUrlIn(form["Twiml"]!)!, new(form["StatusCallback"]!)));
        return Results.Json(
            new { sid = $"CA{Guid.NewGuid():N}", status = "queued" },
            statusCode: StatusCodes.Status201Created
        );
    }

    private async Task<IResult> TakeHookAsync(HttpRequest request) =>
        Hook((await JsonNode.ParseAsync(request.Body))!) ? Results.Ok() : Results.UnprocessableEntity();

    /// <summary>The log of one phone, newest first. It fails as often as a send does.</summary>
    private IResult ListTexts(string to, int pageSize)
    {
        var messages = Texts
            .Where(text => text.To == to)
            .Reverse()
            .Take(pageSize)
            .Select(text => new
            {
                sid = text.Sid,
                body = text.Body,
                status = text.LostWith is null ? "sent" : "undelivered",
                date_created = text.At.ToString("ddd, dd MMM yyyy HH:mm:ss +0000", CultureInfo.InvariantCulture),
            });
        return TwilioMishaps.Next() == Mishap.None
            ? Results.Json(
                new
                {
                    messages,
                    page_size = pageSize,
                    uri = "/Messages.json",
                }
            )
            : Results.StatusCode(StatusCodes.Status503ServiceUnavailable);
    }

    private async Task<IResult> TakeCardAsync(string chat, HttpRequest request)
    {
        TeamsChats[chat]((await JsonNode.ParseAsync(request.Body))!["attachments"]![0]!["content"]!);
        return Results.Json(new { id = Guid.NewGuid() });
    }

    private sealed class NoLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
