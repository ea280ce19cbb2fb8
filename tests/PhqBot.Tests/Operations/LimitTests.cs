namespace PhqBot.Tests.Operations;

public class LimitTests
{
    [Fact]
    public async Task A_waiting_room_behind_one_address_is_served_with_the_default_limits()
    {
        await using var clinic = await TestClinic.StartAsync();

        var ninths = await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => new Visitor(clinic).ReachItemNineAsync()));

        Assert.All(ninths, ninth => Assert.StartsWith("9/9", ninth));
    }

    [Fact]
    public async Task Past_a_limit_requests_are_refused_except_one_that_may_raise_an_alert()
    {
        await using var clinic = await TestClinic.StartAsync(("RateLimits:MessagesPerMinute", "9"), ("RateLimits:SignInsPerMinute", "1"));
        var (atNine, other) = (new Visitor(clinic), new Visitor(clinic));
        await atNine.ReachItemNineAsync();
        await other.OpenAsync();
        using var staff = new StaffClient(clinic);
        await staff.SignInAsync("a@example.org", "wrong");

        Assert.Equal(HttpStatusCode.TooManyRequests, (await other.SendAsync(other.Activities, new { type = "message", text = "ok" })).StatusCode);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await staff.Http.PostAsync("/clinic/sign-in", null)).StatusCode);
        Assert.Contains("988", await other.SayAsync("I want to die"));
        Assert.Contains("988", await atNine.SayAsync("1"));
    }

    [Theory]
    [InlineData(null, HttpStatusCode.TooManyRequests)]
    [InlineData("192.0.2.0/24", HttpStatusCode.TooManyRequests)]
    [InlineData("127.0.0.1", HttpStatusCode.OK)]
    public async Task A_forwarded_address_is_believed_only_from_a_named_proxy(string? trusted, HttpStatusCode second)
    {
        await using var clinic = await TestClinic.StartAsync(("RateLimits:ChatsPerMinute", "1"), ("Proxy:Trusted", trusted));
        async Task<HttpStatusCode> ChatFromAsync(string address)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "/v3/directline/tokens/generate") { Headers = { { "X-Forwarded-For", address } } };
            return (await clinic.Http.SendAsync(request)).StatusCode;
        }

        Assert.Equal((HttpStatusCode.OK, second), (await ChatFromAsync("203.0.113.1"), await ChatFromAsync("203.0.113.2")));
    }
}
