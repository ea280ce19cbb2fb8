namespace PhqBot.Tests.Hosting;

public class TwoServerTests
{
    [Fact]
    public async Task Two_servers_share_turns_tokens_and_sign_ins_with_no_sticky_routing()
    {
        await using var one = await new TestClinic(postgres: true).RunAsync();
        await using var two = await new TestClinic(postgres: false).RunAsync(
            ("ConnectionStrings:Postgres", one.Settings["ConnectionStrings:Postgres"]),
            ("Twilio:ApiUrl", one.Outside.Url)
        );
        using var staff = await StaffClient.NewAsync(one);
        Phone[] phones = [one.NewPhone(), two.NewPhone()];

        foreach (var (turn, text) in "hi ok 1 2 3 0 1 2 3 0 1 no 1".Split(' ').Index())
        {
            Assert.All(
                await Task.WhenAll(
                    Enumerable.Range(0, 8).Select(copy => phones[copy % 2].SendAsync(text, sid: $"SM{turn}"))
                ),
                status => Assert.Equal(HttpStatusCode.OK, status)
            );
            await Task.WhenAll(one.SettleAsync(), two.SettleAsync());
        }

        Assert.Equal(13, phones[0].Texts.Count);
        Assert.Equal("[1,2,3,0,1,2,3,0,1]", Assert.Single(await two.AllAsync("screenings"))["answers"]!.ToJsonString());
        Assert.Contains("(1) Alerts", await staff.GetAsync($"{two.Url}/clinic"));
        var (here, there) = (new Visitor(one), new Visitor(two));
        await here.OpenAsync();
        there.Token = here.Token;
        Assert.Equal(
            HttpStatusCode.OK,
            (await there.SendAsync(here.Activities, new { type = "message", text = "ok" })).StatusCode
        );
        Assert.Contains("1/9", await here.ReadAsync());
        await two.StopAsync();
        two.Settings["ConnectionStrings:Postgres"] = null;
    }
}
