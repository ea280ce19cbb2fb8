using PhqBot.Entry.Hosting;
using PhqBot.Features.CheckIns;

namespace PhqBot.Tests.Hosting;

public class HealthTests
{
    [Fact]
    public async Task Health_notices_a_stalled_loop_and_a_stop_lets_a_send_finish()
    {
        await using var clinic = await new TestClinic { Live = true }.RunAsync();
        Assert.Equal("ok", await clinic.Http.GetStringAsync("/healthz"));
        await clinic.Get<CheckInScheduler>().StopAsync(CancellationToken.None);
        clinic.Get<Health>().StalledAfter = TimeSpan.FromSeconds(1);
        await Machine.EventuallyAsync(async () =>
            await clinic.Http.GetAsync("/healthz") is { StatusCode: HttpStatusCode.ServiceUnavailable } sick
            && (await sick.Content.ReadAsStringAsync()).Contains("scheduler has stalled", StringComparison.Ordinal)
        );

        var sending = new TaskCompletionSource();
        clinic.Outside.Answer = _ =>
        {
            sending.TrySetResult();
            Thread.Sleep(500);
            return null;
        };
        await clinic.NewPhone().SendAsync("hi");
        await sending.Task;
        await clinic.RunAsync();

        Assert.Equal((1, 0), (clinic.Outside.Accepted.Count, await clinic.ReadAsync(db => db.Outbox.CountAsync())));
    }

    [Fact]
    public async Task Health_notices_a_loop_that_keeps_failing_on_one_row()
    {
        await using var clinic = await new TestClinic { Live = true }.RunAsync();
        await new Visitor(clinic).OpenAsync();
        clinic.Get<Health>().StalledAfter = TimeSpan.FromSeconds(3);

        await clinic.Database.WriteAsync(db =>
            db.Conversations.ExecuteUpdateAsync(set =>
                set.SetProperty(known => known.StateJson, "{")
                    .SetProperty(known => known.ExpiresAt, DateTimeOffset.UnixEpoch)
            )
        );

        await Machine.EventuallyAsync(async () =>
            (await (await clinic.Http.GetAsync("/healthz")).Content.ReadAsStringAsync()).Contains(
                "scheduler has stalled",
                StringComparison.Ordinal
            )
        );
    }
}
