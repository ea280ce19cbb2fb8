namespace PhqBot.Tests.Hosting;

public class TelemetryTests
{
    [Fact]
    public async Task Metrics_and_traces_reach_an_OpenTelemetry_collector()
    {
        await using var clinic = await TestClinic.StartAsync(
            ("OTEL_EXPORTER_OTLP_ENDPOINT", "{outside}"),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf")
        );

        await clinic.NewPhone().SayAsync("hi");
        await clinic.StopAsync();

        Assert.Contains(
            "phqbot.turn.duration",
            string.Concat(clinic.Outside.At("/v1/metrics").Select(export => export.Body))
        );
        Assert.Contains("turn", string.Concat(clinic.Outside.At("/v1/traces").Select(export => export.Body)));
    }
}
