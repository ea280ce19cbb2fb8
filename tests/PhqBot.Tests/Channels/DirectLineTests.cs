using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace PhqBot.Tests.Channels;

public class DirectLineTests
{
    [Fact]
    public async Task A_token_opens_its_own_conversation_until_it_expires_or_the_chat_is_cleared()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (visitor, other, stranger) = (new Visitor(clinic), new Visitor(clinic), new Visitor(clinic));
        await visitor.ReachItemNineAsync();
        await other.OpenAsync();

        Assert.Equal(HttpStatusCode.Unauthorized, (await stranger.SendAsync(visitor.Activities, null)).StatusCode);
        foreach (var token in new[] { other.Token, "nonsense", visitor.Token[..^4] + "AAAA" })
        {
            stranger.Token = token;
            Assert.Equal(HttpStatusCode.Forbidden, (await stranger.SendAsync(visitor.Activities, null)).StatusCode);
            Assert.Equal(
                HttpStatusCode.Forbidden,
                (await stranger.SendAsync(visitor.Activities, new { type = "message", text = "3" })).StatusCode
            );
        }

        await visitor.SendAsync(visitor.Activities, new { type = "endOfConversation" });
        Assert.Equal(HttpStatusCode.NotFound, (await visitor.SendAsync(visitor.Activities, null)).StatusCode);
        Assert.Equal("review", (string?)Assert.Single(await clinic.AllAsync("alerts"))["priority"]);
        clinic.Clock.Advance(TimeSpan.FromDays(5));
        Assert.Contains(
            "TokenExpired",
            await (await other.SendAsync("tokens/refresh", new { })).Content.ReadAsStringAsync()
        );
    }

    [Fact]
    public async Task A_doubled_click_a_repeated_id_and_an_upload_record_nothing_more()
    {
        await using var clinic = await TestClinic.StartAsync();
        var visitor = new Visitor(clinic);
        await visitor.OpenAsync();
        await visitor.SayAsync("ok");
        var button = visitor.Last["suggestedActions"]!["actions"]![2]!["value"]!;

        await visitor.PostAsync(new { type = "message", value = button });
        Assert.Contains("earlier question", await visitor.PostAsync(new { type = "message", value = button }));
        await Task.WhenAll(
            Enumerable
                .Range(0, 8)
                .Select(_ =>
                    visitor.SendAsync(
                        visitor.Activities,
                        new
                        {
                            type = "message",
                            text = "1",
                            channelData = new { clientActivityID = "same" },
                        }
                    )
                )
        );
        using var upload = new HttpRequestMessage(
            HttpMethod.Post,
            "/v3/directline/" + visitor.Activities.Replace("activities", "upload", StringComparison.Ordinal)
        )
        {
            Headers = { Authorization = new("Bearer", visitor.Token) },
            Content = new MultipartFormDataContent
            {
                { new ByteArrayContent(new byte[500_000]), "file", "2.png" },
                { new StringContent("""{"type":"message","text":"I want to die \ud83d"}"""), "activity", "blob" },
            },
        };
        (await clinic.Http.SendAsync(upload)).EnsureSuccessStatusCode();

        Assert.Contains("988", await visitor.ReadAsync());
        Assert.StartsWith("[2,1,null", Assert.Single(await clinic.AllAsync("screenings"))["answers"]!.ToJsonString());
        var stream = await (await visitor.SendAsync(visitor.Activities, null)).Content.ReadFromJsonAsync<JsonNode>();
        Assert.Single(stream!["activities"]!.AsArray(), activity =>
            (string?)activity!["channelData"]!["clientActivityID"] == "same"
        );
    }

    [Fact]
    public async Task A_screening_finishes_on_the_version_that_it_began_with()
    {
        await using var clinic = await TestClinic.StartAsync();
        var visitor = new Visitor(clinic);
        await visitor.OpenAsync();
        await visitor.SayAsync("phq2");
        var original = await File.ReadAllTextAsync(Path.Combine(Machine.Repository, "dialogs/phq-2.yaml"));
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(Path.Combine(clinic.Folder, "dialogs")).FullName, "phq-2.yaml"),
            original.Replace("from: 3", "from: 2", StringComparison.Ordinal)
        );
        await clinic.RunAsync();

        await visitor.SayEachAsync("1 1 phq2 1 1");

        Assert.Equal(
            ["negative", "positive"],
            (await clinic.AllAsync("screenings")).Select(screening => (string?)screening["severity"])
        );
    }
}
