using System.Net.Http.Json;
using System.Text.Json.Nodes;
using PhqBot.Common;

namespace PhqBot.Tests.Hosting;

public class LimitTests
{
    [Fact]
    public async Task A_waiting_room_behind_one_address_is_served_with_the_default_limits()
    {
        await using var clinic = await TestClinic.StartAsync();

        var ninths = await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => new Visitor(clinic).ReachItemNineAsync()));

        Assert.All(ninths, ninth => Assert.Contains("9/9", ninth));
    }

    [Fact]
    public async Task Past_a_limit_requests_are_refused_except_one_that_may_raise_an_alert()
    {
        await using var clinic = await TestClinic.StartAsync(
            ("RateLimits:MessagesPerMinute", "9"),
            ("RateLimits:SignInsPerMinute", "1")
        );
        var (atNine, other) = (new Visitor(clinic), new Visitor(clinic));
        await atNine.ReachItemNineAsync();
        await other.OpenAsync();
        using var staff = new StaffClient(clinic);
        await staff.SignInAsync("a@example.org", "wrong");

        Assert.Equal(
            HttpStatusCode.TooManyRequests,
            (await other.SendAsync(other.Activities, new { type = "message", text = "ok" })).StatusCode
        );
        Assert.Equal(HttpStatusCode.TooManyRequests, (await staff.Http.PostAsync("/clinic/sign-in", null)).StatusCode);
        Assert.Contains("988", await other.SayAsync("I want to die"));
        Assert.Contains("988", await atNine.SayAsync("1"));
    }

    [Fact]
    public async Task Past_a_limit_with_storage_down_a_reply_still_gets_the_crisis_resources()
    {
        await using var clinic = await new TestClinic(postgres: false).RunAsync(("RateLimits:MessagesPerMinute", "9"));
        var visitor = new Visitor(clinic);
        await visitor.ReachItemNineAsync();
        File.Delete(clinic.Database.SqliteFile!);
        clinic.Database.CloseIdleConnections();

        using var response = await visitor.SendAsync(visitor.Activities, new { type = "message", text = "2" });

        Assert.Contains("988", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Deep_JSON_and_large_uploads_are_refused_and_those_just_within_the_limits_are_not()
    {
        await using var clinic = await TestClinic.StartAsync();
        var visitor = new Visitor(clinic);
        await visitor.OpenAsync();
        async Task<HttpStatusCode> NestAsync(int depth) =>
            (
                await visitor.SendAsync(
                    visitor.Activities,
                    new
                    {
                        type = "message",
                        text = "ok",
                        channelData = JsonNode.Parse(new string('[', depth - 1) + new string(']', depth - 1)),
                    }
                )
            ).StatusCode;
        async Task<HttpStatusCode> UploadAsync(int fileBytes, int textLength)
        {
            using var upload = new HttpRequestMessage(
                HttpMethod.Post,
                "/v3/directline/" + visitor.Activities.Replace("activities", "upload", StringComparison.Ordinal)
            )
            {
                Headers = { Authorization = new("Bearer", visitor.Token), ExpectContinue = true },
                Content = new MultipartFormDataContent
                {
                    { new ByteArrayContent(new byte[fileBytes]), "file", "a.png" },
                    {
                        JsonContent.Create(new { type = "message", text = new string('a', textLength) }),
                        "activity",
                        "blob"
                    },
                },
            };
            return (await clinic.Http.SendAsync(upload)).StatusCode;
        }

        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.BadRequest), (await NestAsync(32), await NestAsync(33)));
        Assert.Equal(HttpStatusCode.OK, await UploadAsync(RequestLimits.UploadBytes - 1000, 10));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await UploadAsync(RequestLimits.UploadBytes, 10));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await UploadAsync(10, RequestLimits.BodyBytes));
    }

    [Theory]
    [InlineData(null, HttpStatusCode.TooManyRequests)]
    [InlineData("192.0.2.0/24", HttpStatusCode.TooManyRequests)]
    [InlineData("127.0.0.1", HttpStatusCode.OK)]
    public async Task A_forwarded_address_is_believed_only_from_a_named_proxy(string? trusted, HttpStatusCode second)
    {
        await using var clinic = await TestClinic.StartAsync(
            ("RateLimits:ChatsPerMinute", "1"),
            ("Proxy:Trusted", trusted)
        );
        async Task<HttpStatusCode> ChatFromAsync(string address)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "/v3/directline/tokens/generate")
            {
                Headers = { { "X-Forwarded-For", address } },
            };
            return (await clinic.Http.SendAsync(request)).StatusCode;
        }

        Assert.Equal(
            (HttpStatusCode.OK, second),
            (await ChatFromAsync("203.0.113.1"), await ChatFromAsync("203.0.113.2"))
        );
    }
}
