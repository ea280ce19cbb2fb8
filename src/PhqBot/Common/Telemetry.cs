using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace PhqBot.Common;

/// <summary>Metrics and spans. Their only tags are kinds of channel and carrier, so they can hold nothing about a person.</summary>
internal sealed class Telemetry
{
    public const string Name = "PhqBot";

    private static readonly ActivitySource Spans = new(Name);
    private readonly Histogram<double> _turnTime;
    private readonly Counter<long> _deliveryFailures;

    public Telemetry(IMeterFactory meters)
    {
        var meter = meters.Create(Name);
        _turnTime = meter.CreateHistogram<double>(
            "phqbot.turn.duration",
            "s",
            "From a message's arrival to its commit.",
            tags: null,
            new() { HistogramBucketBoundaries = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10] }
        );
        _deliveryFailures = meter.CreateCounter<long>(
            "phqbot.delivery.failures",
            description: "Attempts to send that failed."
        );
        meter.CreateObservableGauge(
            "phqbot.alerts.oldest_unacknowledged",
            () => OldestOpenAlert.TotalSeconds,
            "s",
            "How long the oldest open alert has waited."
        );
        meter.CreateObservableGauge(
            "phqbot.outbox.age",
            () => OutboxAge.TotalSeconds,
            "s",
            "How long the oldest reply or notice has waited."
        );
    }

    public TimeSpan OldestOpenAlert { get; set; }

    public TimeSpan OutboxAge { get; set; }

    public static Activity? StartTurn(string channel) =>
        Spans.StartActivity("turn", ActivityKind.Server, parentContext: default)?.SetTag("channel", channel);

    public static Activity? StartSend(string carrier) =>
        Spans.StartActivity("send", ActivityKind.Client, parentContext: default)?.SetTag("carrier", carrier);

    public void TurnTaken(string channel, TimeSpan time, bool stored) =>
        _turnTime.Record(time.TotalSeconds, new("channel", channel), new("stored", stored));

    public void DeliveryFailed(string carrier) =>
        _deliveryFailures.Add(1, new KeyValuePair<string, object?>("carrier", carrier));
}
