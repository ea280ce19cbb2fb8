using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PhqBot.Tests.Channels;

public class TeamsTests
{
    [Fact]
    public async Task An_item_is_one_card_with_four_buttons_that_work_once_and_an_edit_is_only_checked_for_risk()
    {
        await using var clinic = await TestClinic.StartAsync();
        var user = new TeamsUser(clinic);
        await user.SayEachAsync("hi ok");
        var buttons = user.Cards[^1]["actions"]!.AsArray();
        Assert.Equal(
            ["0 Not at all", "1 Several days", "2 More than half the days", "3 Nearly every day"],
            buttons.Select(button => (string?)button!["title"])
        );

        foreach (var pressed in new[] { 3, 1 })
        {
            var click = user.Activity(null);
            click["value"] = buttons[pressed]!["data"]!.DeepClone();
            await user.PostAsync(click);
        }

        var typed = user.Activity("<at>PhqBot</at>&nbsp;2");
        typed["attachments"] = JsonNode.Parse("""[{"contentType":"text/html","content":"<p>2</p>"}]""");
        await user.PostAsync(typed);
        await user.PostAsync(typed);
        (typed["type"], typed["text"]) = ("messageUpdate", "0, I want to die");

        Assert.Contains("988", await user.PostAsync(typed));
        Assert.StartsWith("[3,2,null", Assert.Single(await clinic.AllAsync("screenings"))["answers"]!.ToJsonString());
    }

    [Fact]
    public async Task Editing_the_answer_to_item_9_alerts_even_after_the_result()
    {
        await using var clinic = await TestClinic.StartAsync();
        var user = new TeamsUser(clinic);
        await user.ReachItemNineAsync();
        var ninth = user.Activity("0");
        await user.PostAsync(ninth);
        await user.SayAsync("1");
        (ninth["type"], ninth["text"]) = ("messageUpdate", "3");

        Assert.StartsWith("Help is here", await user.PostAsync(ninth));
        Assert.Equal("high", (string?)Assert.Single(await clinic.AllAsync("alerts"))["priority"]);
    }

    [Fact]
    public async Task In_a_group_it_asks_for_a_private_chat_and_keeps_nothing_but_risk()
    {
        await using var clinic = await TestClinic.StartAsync();
        var user = new TeamsUser(clinic);
        Task<string> SayInGroupAsync(string text)
        {
            var activity = user.Activity(text);
            activity["conversation"]!["conversationType"] = "groupChat";
            return user.PostAsync(activity);
        }

        Assert.Contains("private chat", await SayInGroupAsync("PHQ"));
        Assert.Equal(0, await clinic.ReadAsync(db => db.Messages.CountAsync()));
        Assert.Contains("988", await SayInGroupAsync("I want to die"));
        Assert.Contains(
            "Robin Achebe",
            (string?)
                (await clinic.CallAsync($"alerts/{Assert.Single(await clinic.AllAsync("alerts"))["id"]}/summary"))[
                    "reach"
                ]
        );
    }

    [Fact]
    public async Task With_no_app_id_it_is_closed_and_the_emulator_setting_opens_it_to_this_machine_alone()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (user, elsewhere) = (new TeamsUser(clinic), new TeamsUser(clinic).Activity("hi"));
        (elsewhere["serviceUrl"], elsewhere["deliveryMode"]) = ("https://connector.invalid/", "expectReplies");
        using var proxied = new HttpRequestMessage(HttpMethod.Post, "/api/messages")
        {
            Content = JsonContent.Create(user.Activity("hi")),
            Headers = { { "X-Forwarded-For", "203.0.113.9" } },
        };

        Assert.Equal(
            HttpStatusCode.Unauthorized,
            (await clinic.Http.PostAsJsonAsync("/api/messages", elsewhere)).StatusCode
        );
        Assert.Equal(HttpStatusCode.Unauthorized, (await clinic.Http.SendAsync(proxied)).StatusCode);
        Assert.Equal(
            HttpStatusCode.BadRequest,
            (await clinic.Http.PostAsJsonAsync("/api/messages", new { type = "message" })).StatusCode
        );
        await clinic.RunAsync(("BotFramework:AllowUnauthenticated", null));
        Assert.Equal(
            HttpStatusCode.Unauthorized,
            (await clinic.Http.PostAsJsonAsync("/api/messages", user.Activity("hi"))).StatusCode
        );
        Assert.Equal(0, await clinic.ReadAsync(db => db.Conversations.CountAsync()));
    }

    [Fact]
    public async Task Odd_requests_are_answered_cleanly_and_their_words_stay_out_of_the_log()
    {
        await using var clinic = await TestClinic.StartAsync();
        var chat = $$"""
            "channelId":"msteams","serviceUrl":"{{clinic.Outside.Url}}","conversation":{"id":"c"}
            """;
        var deep = new string('[', 5000) + new string(']', 5000);
        (string Fields, HttpStatusCode Status)[] cases =
        [
            ("""type":"message","text":"private""", HttpStatusCode.BadRequest),
            ("""type":"message","text":["private"]""", HttpStatusCode.BadRequest),
            ($"""type":"message","value":{deep}""", HttpStatusCode.BadRequest),
            ($"""type":"message","text":"{new string('a', 1 << 20)}" """, HttpStatusCode.RequestEntityTooLarge),
            ("""type":"message","text":"private \ud83d","value":7,"attachments":[null]""", HttpStatusCode.OK),
            ("""type":"messageUpdate","channelData":"private" """, HttpStatusCode.OK),
            ("""type":"messageDelete","channelData":{"tenant":"private"}""", HttpStatusCode.OK),
            ("""type":"conversationUpdate","membersAdded":[null],"channelData":[]""", HttpStatusCode.OK),
            ("""type":"event","name":"application/vnd.microsoft.meetingStart" """, HttpStatusCode.OK),
            ("""type":"invoke","name":"task/fetch","value":{"context":"private"}""", HttpStatusCode.NotImplemented),
            ("""type":"invoke","name":"adaptiveCard/action","value":"private" """, HttpStatusCode.BadRequest),
        ];

        // Or the refusal of the large body could close the connection while it is still being sent.
        clinic.Http.DefaultRequestHeaders.ExpectContinue = true;
        foreach (var (index, (fields, status)) in cases.Index())
        {
            using var body = new StringContent($"{{{chat},\"{fields}}}", null, "application/json");
            using var response = await clinic.Http.PostAsync("/api/messages", body);
            Assert.Equal((index, status), (index, response.StatusCode));
        }

        Assert.DoesNotContain(clinic.Log, line => line.Contains("private", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_reply_in_the_response_is_labelled_with_its_own_language_and_is_not_also_sent()
    {
        await using var clinic = await TestClinic.StartAsync();
        var user = new TeamsUser(clinic);
        var activity = user.Activity("español");
        activity["locale"] = "en-US";
        activity["deliveryMode"] = "expectReplies";

        using var response = await clinic.Http.PostAsJsonAsync("/api/messages", activity);

        var replies = (await response.Content.ReadFromJsonAsync<JsonNode>())!["activities"]!.AsArray();
        Assert.Equal("es", (string?)Assert.Single(replies)!["locale"]);
        Assert.Equal("", await user.ReceiveAsync());
    }

    [Fact]
    public async Task A_linked_patient_gets_check_ins_in_Teams_the_code_works_once_and_removing_the_app_is_noticed()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        var (phone, user) = (clinic.NewPhone(), new TeamsUser(clinic));
        var patient = await clinic.EnrolAsync(phone, language: "es");
        var code = Regex
            .Match(await staff.PostAsync($"/clinic/patients/{patient}?handler=LinkTeams"), "LINK [A-Z0-9-]+")
            .Value;

        Assert.Contains("vinculado", await user.SayAsync(code.ToLowerInvariant()));
        Assert.Contains("not right", await new TeamsUser(clinic).SayAsync(code));
        Assert.Equal("", await clinic.InviteAsync(patient, phone, "gad-2"));
        Assert.Contains("Le saluda", await user.ReceiveAsync());
        Assert.Contains("4 de 6", await user.SayEachAsync("ok 2 2"));
        Assert.Equal(patient, (Guid?)Assert.Single(await clinic.AllAsync("screenings"))["patientId"]);

        foreach (var (action, warning) in new[] { ("remove", "They have removed the app in Teams."), ("add", null) })
        {
            var update = user.Activity(null, "installationUpdate");
            update["action"] = action;
            Assert.Equal("", await user.PostAsync(update));
            Assert.Equal(warning, (string?)(await clinic.CallAsync($"patients/{patient}"))["unreachable"]);
        }
    }
}
