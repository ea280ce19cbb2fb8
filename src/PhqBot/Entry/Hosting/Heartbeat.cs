using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.Conversations;
using PhqBot.Features.Outbox;

namespace PhqBot.Entry.Hosting;

/// <summary>Tells an outside monitor each minute that alerts can be delivered. Its silence is the alarm, so a dead server sounds it too.</summary>
internal sealed partial class Heartbeat(
    Database database,
    OnCallRota onCall,
    StorageOutage outage,
    IHttpClientFactory http,
    AppSettings settings,
    TimeProvider clock,
    ILogger<Heartbeat> log
) : Worker(database, log)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(1);
    private DateTimeOffset _dueAt;

    public override string Name => "heartbeat";

    protected override TimeSpan Poll => TimeSpan.FromSeconds(5);

    public override async Task<bool> RunRoundAsync()
    {
        var now = clock.GetUtcNow();
        if (settings.Alerts.HeartbeatUrl is not { } url || settings.IsDemo || now < _dueAt)
        {
            return false;
        }

        _dueAt = now + Interval;
        if ((await ProblemAsync(now) ?? await BeatAsync(url)) is { } problem)
        {
            LogMissed(log, problem);
        }

        return false;
    }

    [LoggerMessage(LogLevel.Error, "No heartbeat was sent. {Problem}")]
    private static partial void LogMissed(ILogger log, string problem);

    private async Task<string?> ProblemAsync(DateTimeOffset now)
    {
        // A write, since a full disk still reads.
        await Database.WriteAsync(async db => (await Counter.OfAsync(db, "heartbeats")).Value++);
        return outage.IsOngoing
            ? "Messages are not being stored."
            : await Database.ReadAsync(async db =>
                await AlertReach.ProblemAsync(db, onCall, now) ?? await SenderFault.LastingAsync(db, now)
            );
    }

    private async Task<string?> BeatAsync(string url)
    {
        using var timeout = new CancellationTokenSource(CarrierGateway.Timeout);
        try
        {
            using var response = await http.CreateClient()
                .GetAsync(url, HttpCompletionOption.ResponseHeadersRead, timeout.Token);
            return response.IsSuccessStatusCode ? null : $"The monitor answered HTTP {(int)response.StatusCode}.";
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException)
        {
            // Not its message, which can hold the address's secret.
            return "The monitor could not be reached.";
        }
    }
}
