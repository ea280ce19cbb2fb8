using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;

namespace PhqBot.Tests.Support;

internal sealed record Received(string Method, string Path, IReadOnlyDictionary<string, string> Headers, string Body)
{
    public bool IsText => Path.EndsWith("/Messages.json", StringComparison.Ordinal);

    public bool IsCall => Path.EndsWith("/Calls.json", StringComparison.Ordinal);

    public string this[string formField] => QueryHelpers.ParseQuery(Body).GetValueOrDefault(formField).ToString();
}

/// <summary>Plays Twilio, Teams' connector and any webhook, on a loopback port.</summary>
internal sealed class StandIn : IAsyncDisposable
{
    private readonly WebApplication _server;

    public StandIn()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(Url);
        builder.Services.AddLogging();
        _server = builder.Build();
        _server.Run(AnswerAsync);
        _server.StartAsync().GetAwaiter().GetResult();
    }

    public string Url { get; } = $"http://127.0.0.1:{Machine.FreePort()}";

    /// <summary>The requests that it answered with success.</summary>
    public ConcurrentQueue<Received> Accepted { get; } = new();

    public ConcurrentQueue<Received> Refused { get; } = new();

    /// <summary>An answer of the test's own, or null for the usual success.</summary>
    public Func<Received, IResult?> Answer { get; set; } = _ => null;

    public TwilioAccount Twilio { get; set; } = new();

    public static IResult TwilioError(int status, int code) =>
        Results.Json(
            new
            {
                code,
                message = "refused",
                status,
            },
            statusCode: status
        );

    public List<Received> At(string path) =>
        [.. Accepted.Where(request => request.Path.StartsWith(path, StringComparison.Ordinal))];

    public List<Received> TextsTo(string number) =>
        [.. Accepted.Where(request => request.IsText && request["To"] == number)];

    public List<Received> CallsTo(string number) =>
        [.. Accepted.Where(request => request.IsCall && request["To"] == number)];

    public ValueTask DisposeAsync() => _server.DisposeAsync();

    private async Task AnswerAsync(HttpContext context)
    {
        using var reader = new StreamReader(context.Request.Body);
        var headers = context.Request.Headers.ToDictionary(
            header => header.Key,
            header => header.Value.ToString(),
            StringComparer.OrdinalIgnoreCase
        );
        var request = new Received(
            context.Request.Method,
            context.Request.Path + context.Request.QueryString,
            headers,
            await reader.ReadToEndAsync()
        );
        var answer = Answer(request)
            ?? Twilio.Read(request)
            ?? Results.Json(
                new
                {
                    id = "1",
                    sid = $"SM{Guid.NewGuid():N}",
                    status = "queued",
                },
                statusCode: request.IsText || request.IsCall ? 201 : 200
            );
        (answer is IStatusCodeHttpResult { StatusCode: >= 300 } ? Refused : Accepted).Enqueue(request);
        context.RequestServices = _server.Services;
        await answer.ExecuteAsync(context);
    }
}
