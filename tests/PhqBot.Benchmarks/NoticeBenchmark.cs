using System.Diagnostics;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using PhqBot.Edges.Channels.Sms;

namespace PhqBot.Benchmarks;

/// <summary>From a text that shows risk to its first notice arriving at a webhook, while 32 conversations run flat out.</summary>
internal static class NoticeBenchmark
{
    private const int Conversations = 32;
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan Length = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    public static async Task RunAsync()
    {
        var arrivals = Channel.CreateUnbounded<long>();
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddLogging();
        await using var webhook = builder.Build();
        webhook.Run(_ => arrivals.Writer.WriteAsync(Stopwatch.GetTimestamp()).AsTask());
        await webhook.StartAsync();

        await using var bench = await Bench.BuildAsync(webhookUrl: webhook.Urls.Single());
        await bench.App.StartAsync();
        var texts = bench.App.Services.GetRequiredService<InboundTexts>();
        var people = 0;
        await MeasureAsync("Warming up", WarmUp);
        await MeasureAsync("Warm", Length);

        async Task MeasureAsync(string name, TimeSpan length)
        {
            var load = TurnLoad.RunAsync(bench.Url, length, Conversations);
            List<double> times = [];
            while (!load.IsCompleted)
            {
                // One at a time and each from a new number, so the next arrival is this alert's.
                var number = $"+1{201 + (people / 100)}55501{people++ % 100:00}";
                var sent = Stopwatch.GetTimestamp();
                await texts.TakeAsync($"{Guid.NewGuid()}", number, "I want to die");
                times.Add(Stopwatch.GetElapsedTime(sent, await arrivals.Reader.ReadAsync()).TotalMilliseconds);
                await Task.Delay(Pause);
            }

            times.Sort();
            Console.WriteLine(
                $"{name}: {times.Count} alerts beside {(await load).PerSecond:N0} turns a second. Median {times[times.Count / 2]:0} ms, p99 {times[times.Count * 99 / 100]:0} ms, slowest {times[^1]:0} ms."
            );
        }
    }
}
