using PhqBot.Operations;
using PhqBot.Settings;

namespace PhqBot.Outbox;

/// <summary>The one door through which anything leaves the service.</summary>
internal sealed partial class Carriers(IEnumerable<ICarrier> carriers, AppSettings settings, Telemetry telemetry, ILogger<Carriers> log)
{
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(10);

    private readonly Dictionary<Carrier, ICarrier> _byKind = carriers.GroupBy(carrier => carrier.Kind).ToDictionary(same => same.Key, same => same.Last());

    /// <summary>Never throws, and ends within <see cref="Timeout"/>.</summary>
    public async Task<Attempt> SendAsync(Carrier kind, Envelope envelope)
    {
        if (settings.IsDemo)
        {
            return Attempt.Sent;
        }

        using var span = Telemetry.StartSend(kind);
        using var timeout = new CancellationTokenSource(Timeout);
        Attempt attempt;
        try
        {
            attempt = await _byKind[kind].SendAsync(envelope, timeout.Token).WaitAsync(timeout.Token);
        }
        catch (Exception fault)
        {
            // Only its type: an exception's message can hold an address or a URL's secret.
            attempt = new(timeout.IsCancellationRequested ? "It did not answer in time." : $"It could not be reached ({fault.GetBaseException().GetType().Name}).");
        }

        if (attempt.Problem is { } problem)
        {
            telemetry.DeliveryFailed(kind);
            LogFailed(kind, envelope.DeliveryId, problem);
        }

        return attempt;
    }

    [LoggerMessage(LogLevel.Warning, "{Carrier} delivery {DeliveryId} failed: {Problem}")]
    private partial void LogFailed(Carrier carrier, Guid deliveryId, string problem);
}
