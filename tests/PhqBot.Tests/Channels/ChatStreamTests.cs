using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text.Json.Nodes;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Edges.Channels.WebChat;
using PhqBot.Features.Conversations;

namespace PhqBot.Tests.Channels;

public class ChatStreamTests
{
    [Fact]
    public async Task The_stock_client_completes_a_screening_by_polling()
    {
        await using var clinic = await TestClinic.StartAsync();

        Assert.Contains("12 out of 27", (await RunClientAsync(clinic, "poll", "0,1,2,3,0,1,2,3,0,0,1"))[^1]);
    }

    [Fact]
    public async Task With_its_defaults_the_stock_client_outlasts_a_restart_and_hears_each_reply_once()
    {
        await using var clinic = await TestClinic.StartAsync();
        var client = RunClientAsync(clinic, "socket", "0,1,2,3,0,1,2,3,0,down,1");
        await Machine.EventuallyAsync(async () =>
            client.IsCompleted || await clinic.ReadAsync(db => db.Messages.AnyAsync(line => line.Sequence >= 19))
        );

        await clinic.StopAsync();
        await Task.Delay(1000);
        await clinic.RunAsync();

        var heard = await client;
        Assert.Equal(11, heard.Distinct().Count());
        Assert.Equal(11, heard.Length);
        Assert.Contains("988", heard[^1]);
    }

    [Fact]
    public async Task A_stream_starts_at_its_watermark_brings_what_another_server_wrote_and_ends_with_the_chat()
    {
        await using var clinic = await TestClinic.StartAsync();
        var visitor = new Visitor(clinic);
        await visitor.OpenAsync();
        await visitor.SayAsync("ok");
        using var older = await ConnectAsync(await StreamUrlAsync(visitor, "2"));
        Assert.Equal("3", (string?)(await ReceiveAsync(older))!["watermark"]);
        using var socket = await ConnectAsync(await StreamUrlAsync(visitor, "3"));
        Assert.Null(await ReceiveAsync(older));

        await clinic.Get<TurnQueue>().TakeAsync(new(Channel.Web, visitor.Address, "a", new Input.Message("1"), "1"));
        await clinic.Get<ChatWatcher>().RunRoundAsync();

        var frame = await ReceiveAsync(socket);
        Assert.Equal(["user", "bot"], frame!["activities"]!.AsArray().Select(line => (string?)line!["from"]!["role"]));
        await visitor.SendAsync(visitor.Activities, new { type = "endOfConversation" });
        await clinic.Get<ChatWatcher>().RunRoundAsync();
        Assert.Null(await ReceiveAsync(socket));
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await visitor.SendAsync($"conversations/{visitor.Address}", null)).StatusCode
        );
    }

    [Fact]
    public async Task With_storage_down_the_stream_still_brings_the_crisis_resources()
    {
        await using var clinic = await new TestClinic(postgres: false).RunAsync();
        var visitor = new Visitor(clinic);
        await visitor.OpenAsync();
        File.Delete(clinic.Database.SqliteFile!);
        clinic.Database.CloseIdleConnections();
        using var socket = await ConnectAsync(await StreamUrlAsync(visitor, "1"));

        await visitor.SendAsync(visitor.Activities, new { type = "message", text = "I want to die" });

        Assert.Contains("988", (string?)(await ReceiveAsync(socket))!["activities"]![0]!["text"]);
    }

    [Fact]
    public async Task A_ticket_briefly_opens_one_stream_and_a_proxy_that_drops_the_upgrade_is_named()
    {
        await using var clinic = await TestClinic.StartAsync(("PublicUrl", "https://clinic.example"));
        var (visitor, other) = (new Visitor(clinic), new Visitor(clinic));
        await visitor.OpenAsync();
        await other.OpenAsync();
        var url = await StreamUrlAsync(visitor, "");
        var (path, ticket) = (url.PathAndQuery, url.Query.Split("t=")[1]);
        async Task<HttpStatusCode> StatusAsync(string asked) => (await clinic.Http.GetAsync(asked)).StatusCode;

        Assert.StartsWith("wss://clinic.example/v3/directline/", url.AbsoluteUri);
        Assert.Equal(HttpStatusCode.BadRequest, await StatusAsync(path));
        Assert.Contains(clinic.Log, line => line.Contains("Have the proxy pass on"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(url.AbsolutePath));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(path.Replace(visitor.Address, other.Address)));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(path.Replace(ticket, visitor.Token)));
        visitor.Token = ticket;
        Assert.Equal(HttpStatusCode.Forbidden, (await visitor.SendAsync(visitor.Activities, null)).StatusCode);
        clinic.Clock.Advance(TimeSpan.FromMinutes(2));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(path));
    }

    private static async Task<string[]> RunClientAsync(TestClinic clinic, string transport, string presses)
    {
        var (node, folder) = (Machine.NeedProgram("node"), Path.Combine(Machine.Repository, "tests/clients"));
        Machine.Need(
            Directory.Exists(Path.Combine(folder, "node_modules")) ? folder : null,
            "Run 'npm ci --ignore-scripts' in tests/clients."
        );
        var (exit, output, error) = await Machine.RunAsync(
            node,
            [Path.Combine(folder, "screen.js"), clinic.Url, transport, presses]
        );
        Assert.Equal((0, ""), (exit, error));
        return output.Trim().Split('\n');
    }

    private static async Task<Uri> StreamUrlAsync(Visitor visitor, string watermark)
    {
        using var response = await visitor.SendAsync($"conversations/{visitor.Address}?watermark={watermark}", null);
        return new((string)(await response.Content.ReadFromJsonAsync<JsonNode>())!["streamUrl"]!);
    }

    private static async Task<ClientWebSocket> ConnectAsync(Uri url)
    {
        var socket = new ClientWebSocket();
        await socket.ConnectAsync(url, default);
        return socket;
    }

    /// <summary>Null once the service has closed it.</summary>
    private static async Task<JsonNode?> ReceiveAsync(WebSocket socket)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        using var frame = new MemoryStream();
        await WebSocketStream.CreateReadableMessageStream(socket).CopyToAsync(frame, timeout.Token);
        return frame.Length == 0 ? null : JsonNode.Parse(frame.ToArray());
    }
}
