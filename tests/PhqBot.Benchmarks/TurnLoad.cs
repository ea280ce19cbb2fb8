using System.Diagnostics;
using System.Net.Http.Json;

namespace PhqBot.Benchmarks;

internal sealed record TurnTimes(int PerSecond, double MedianMs, double P99Ms);

/// <summary>Whole PHQ-9 conversations through <c>/api/messages</c>, each checked for its total.</summary>
internal static class TurnLoad
{
    private static readonly string[] Said = "hi ok 1 0 2 3 1 0 2 1 0 1".Split(' ');

    public static async Task<TurnTimes> RunAsync(string url, TimeSpan length, int conversations)
    {
        using var http = new HttpClient { BaseAddress = new(url) };
        var running = Stopwatch.StartNew();
        var times = (
            await Task.WhenAll(
                Enumerable.Range(0, conversations).Select(_ => TalkAsync(http, () => running.Elapsed < length))
            )
        )
            .SelectMany(own => own)
            .Order()
            .ToList();
        return new(
            (int)(times.Count / running.Elapsed.TotalSeconds),
            Math.Round(times[times.Count / 2], 2),
            Math.Round(times[times.Count * 99 / 100], 2)
        );
    }

    private static async Task<List<double>> TalkAsync(HttpClient http, Func<bool> goOn)
    {
        List<double> times = [];
        while (goOn())
        {
            var (conversation, reply) = (new { id = Guid.NewGuid() }, "");
            foreach (var text in Said)
            {
                var turn = Stopwatch.StartNew();
                using var response = await http.PostAsJsonAsync(
                    "/api/messages",
                    new
                    {
                        type = "message",
                        id = Guid.NewGuid(),
                        channelId = "webchat",
                        serviceUrl = "http://127.0.0.1/",
                        deliveryMode = "expectReplies",
                        conversation,
                        text,
                    }
                );
                reply = await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
                times.Add(turn.Elapsed.TotalMilliseconds);
            }

            if (!reply.Contains("10 out of 27", StringComparison.Ordinal))
            {
                throw new InvalidOperationException($"The total is wrong: {reply}");
            }
        }

        return times;
    }
}
