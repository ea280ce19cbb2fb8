using System.Collections.Concurrent;
using System.Text.Json.Nodes;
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
    public Guid? MessageId => Callback is null ? null : Guid.Parse(Callback.Query.Split('=')[1]);

    /// <summary>The sender gave up, or died, before it had Twilio's answer.</summary>
    public bool WentUnanswered { get; set; }
}

/// <summary>Plays Twilio and Teams' connector, on a loopback port.</summary>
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
        _server.MapPost("/twilio/{life:int}/{**rest}", TakeTextAsync);
        _server.MapPost("/v3/conversations/{chat}/{**rest}", TakeCardAsync);
    }

    public event Action<Text>? Accepted;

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
        };
        if (mishap is Mishap.None or Mishap.AcceptAndHang)
        {
            Texts.Enqueue(text);
            Phones[text.To](text);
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
