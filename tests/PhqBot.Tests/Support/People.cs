using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace PhqBot.Tests.Support;

/// <summary>Someone talking to the bot as their channel would.</summary>
internal abstract class Person
{
    /// <summary>Returns what came back, or "" for silence.</summary>
    public abstract Task<string> SayAsync(string text);

    /// <summary>Returns the invitation.</summary>
    public virtual Task<string> OpenAsync() => SayAsync("hi");

    /// <summary>Says each word in turn, and returns the reply to the last.</summary>
    public async Task<string> SayEachAsync(string words)
    {
        var reply = "";
        foreach (var word in words.Split(' '))
        {
            reply = await SayAsync(word);
        }

        return reply;
    }

    /// <summary>Opens a PHQ-9, answers 1 to the first eight items, and returns the ninth.</summary>
    public async Task<string> ReachItemNineAsync()
    {
        await OpenAsync();
        return await SayEachAsync("ok 1 1 1 1 1 1 1 1");
    }
}

internal sealed class Phone(TestClinic clinic, string number) : Person
{
    private int _read;

    public string Number => number;

    public List<Received> Texts => clinic.Outside.TextsTo(number);

    public List<Call> Calls => clinic.Outside.CallsTo(number).ConvertAll(request => new Call(clinic, request));

    public static async Task<HttpStatusCode> PostSignedAsync(
        TestClinic clinic,
        string url,
        Dictionary<string, string> form,
        string token = TestClinic.TwilioToken
    )
    {
        using var response = await SendSignedAsync(clinic, url, form, token);
        return response.StatusCode;
    }

    public static async Task<HttpResponseMessage> SendSignedAsync(
        TestClinic clinic,
        string url,
        Dictionary<string, string> form,
        string token = TestClinic.TwilioToken
    )
    {
        var signed =
            url
            + string.Concat(
                form.OrderBy(field => field.Key, StringComparer.Ordinal).Select(field => field.Key + field.Value)
            );
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(url).PathAndQuery)
        {
            Content = new FormUrlEncodedContent(form),
        };
#pragma warning disable CA5350 // Twilio signs with HMAC-SHA1.
        request.Headers.Add(
            "X-Twilio-Signature",
            Convert.ToBase64String(HMACSHA1.HashData(Encoding.UTF8.GetBytes(token), Encoding.UTF8.GetBytes(signed)))
        );
#pragma warning restore CA5350
        return await clinic.Http.SendAsync(request);
    }

    public Task<HttpStatusCode> SendAsync(
        string text,
        string? sid = null,
        string token = TestClinic.TwilioToken,
        int media = 0
    ) =>
        PostSignedAsync(
            clinic,
            clinic.Settings["PublicUrl"] + "/sms/inbound",
            new()
            {
                ["MessageSid"] = sid ?? $"SM{Guid.NewGuid():N}",
                ["From"] = number,
                ["Body"] = text,
                ["NumMedia"] = $"{media}",
            },
            token
        );

    /// <summary>Twilio's callback about one of this phone's texts.</summary>
    public Task<HttpStatusCode> ReportAsync(Received text, string status, int? code = null) =>
        PostSignedAsync(
            clinic,
            text["StatusCallback"].Split('#')[0],
            new()
            {
                ["MessageSid"] = "SM1",
                ["To"] = number,
                ["MessageStatus"] = status,
                ["ErrorCode"] = $"{code}",
            }
        );

    /// <summary>The texts that have come since the last look.</summary>
    public async Task<string> ReceiveAsync()
    {
        await clinic.SettleAsync();
        await Machine.EventuallyAsync(() => !clinic.Live || Texts.Count > _read);
        var texts = Texts[_read..];
        _read += texts.Count;
        return string.Join("\n\n", texts.Select(text => text["Body"]));
    }

    public override async Task<string> SayAsync(string text)
    {
        Assert.Equal(HttpStatusCode.OK, await SendAsync(text));
        return await ReceiveAsync();
    }
}

internal sealed class Visitor(TestClinic clinic) : Person
{
    private string _watermark = "";

    public string Token { get; set; } = "";

    public string Activities { get; private set; } = "";

    public string Address => Activities.Split('/')[1];

    /// <summary>The last activity from the bot.</summary>
    public JsonNode Last { get; private set; } = new JsonObject();

    public override Task<string> OpenAsync() => StartAsync("tokens/generate");

    /// <summary>Follows the link in this text.</summary>
    public Task<string> FollowAsync(string text)
    {
        Token = text.Split("/c#")[1].Split()[0];
        return StartAsync("tokens/link");
    }

    public async Task<HttpResponseMessage> SendAsync(string path, object? body)
    {
        using var request = new HttpRequestMessage(
            body is null ? HttpMethod.Get : HttpMethod.Post,
            $"/v3/directline/{path}"
        )
        {
            Content = body is null ? null : JsonContent.Create(body),
        };
        request.Headers.Authorization = Token is "" ? null : new("Bearer", Token);
        return await clinic.Http.SendAsync(request);
    }

    public override Task<string> SayAsync(string text) => PostAsync(new { type = "message", text });

    public async Task<string> PostAsync(object activity)
    {
        await CallAsync(Activities, activity);
        return await ReadAsync();
    }

    public async Task<string> ReadAsync()
    {
        var page = await CallAsync($"{Activities}?watermark={_watermark}", null);
        _watermark = (string)page["watermark"]!;
        var fromBot = page["activities"]!
            .AsArray()
            .Where(activity => (string?)activity!["from"]!["role"] == "bot")
            .ToList();
        Last = fromBot.LastOrDefault() ?? Last;
        return string.Join("\n\n", fromBot.Select(activity => (string?)activity!["text"]));
    }

    private async Task<string> StartAsync(string tokenRoute)
    {
        Token = (string)(await CallAsync(tokenRoute, new { }))["token"]!;
        (Activities, _watermark) = (
            $"conversations/{(await CallAsync("conversations", new { locale = "en-US" }))["conversationId"]}/activities",
            ""
        );
        return await ReadAsync();
    }

    private async Task<JsonNode> CallAsync(string path, object? body)
    {
        using var response = await SendAsync(path, body);
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;
    }
}

/// <summary>A personal chat in Teams. Replies come through the connector, as they do in Teams itself.</summary>
internal sealed class TeamsUser(TestClinic clinic) : Person
{
    private int _read;

    public string Id { get; } = Guid.NewGuid().ToString("N");

    public List<JsonNode> Cards =>
        clinic
            .Outside.At($"/v3/conversations/{Id}/")
            .ConvertAll(request => JsonNode.Parse(request.Body)!["attachments"]![0]!["content"]!);

    public static string Words(JsonNode card) =>
        string.Join('\n', card["body"]!.AsArray().Select(block => (string?)block!["inlines"]![0]!["text"]));

    public JsonObject Activity(string? text, string type = "message") =>
        new()
        {
            ["type"] = type,
            ["id"] = Guid.NewGuid().ToString(),
            ["channelId"] = "msteams",
            ["serviceUrl"] = clinic.Outside.Url,
            ["from"] = new JsonObject { ["id"] = Id, ["name"] = "Robin Achebe" },
            ["recipient"] = new JsonObject { ["id"] = "bot" },
            ["conversation"] = new JsonObject { ["id"] = Id, ["conversationType"] = "personal" },
            ["text"] = text,
        };

    public override Task<string> SayAsync(string text) => PostAsync(Activity(text));

    public async Task<string> PostAsync(JsonObject activity)
    {
        using var response = await clinic.Http.PostAsJsonAsync("/api/messages", activity);
        response.EnsureSuccessStatusCode();
        return await ReceiveAsync();
    }

    public async Task<string> ReceiveAsync()
    {
        await clinic.SettleAsync();
        var cards = Cards[_read..];
        _read += cards.Count;
        return string.Join("\n\n", cards.Select(Words));
    }
}
