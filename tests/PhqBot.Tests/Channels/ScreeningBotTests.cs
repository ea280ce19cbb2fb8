using Microsoft.Bot.Builder;
using Microsoft.Bot.Builder.Adapters;
using Microsoft.Bot.Schema;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json.Linq;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Tests.Channels;

/// <summary>The bot behind the SDK's own test adapter, which also takes what the outbox sends.</summary>
public sealed class ScreeningBotTests : IAsyncLifetime
{
    private readonly TestAdapter _teams = new(Microsoft.Bot.Connector.Channels.Msteams);
    private readonly TestClinic _clinic = new();

    private TestFlow Flow => new(_teams, async (turn, token) =>
        {
            await _clinic.Get<IBot>().OnTurnAsync(turn, token);
            await _clinic.SettleAsync();
        });

    public async ValueTask InitializeAsync()
    {
        _teams.Conversation.Conversation.ConversationType = "personal";
        _clinic.Adjust = services => services.AddSingleton<BotAdapter>(_teams);
        await _clinic.RunAsync();
    }

    public ValueTask DisposeAsync() => _clinic.DisposeAsync();

    [Fact]
    public async Task Someone_who_joins_is_greeted_once_and_screened_to_a_result()
    {
        var flow = Flow.SendConversationUpdate()
            .AssertReply(Says("Riverside Clinic"))
            .SendConversationUpdate()
            .Test("ok", Says("Little interest or pleasure"));
        foreach (var item in Enumerable.Range(2, 8))
        {
            flow = flow.Test(item <= 4 ? "2" : "1", Says($"{item}/9"));
        }

        await flow.Test("0", Says("difficult")).Test("1", Says("11 out of 27")).StartTestAsync();

        Assert.Equal(11, (int?)Assert.Single(await _clinic.AllAsync("screenings"))["total"]);
    }

    [Fact]
    public async Task Risk_words_in_an_edit_get_the_crisis_line_and_raise_an_alert()
    {
        var edit = new Activity(ActivityTypes.MessageUpdate, text: "I want to die");

        await Flow.Test("hi", Says("Riverside Clinic")).Send(edit).AssertReply(Says("988")).StartTestAsync();

        Assert.Equal("high", (string?)Assert.Single(await _clinic.AllAsync("alerts"))["priority"]);
    }

    [Fact]
    public async Task A_group_is_not_greeted_and_cannot_be_linked()
    {
        _teams.Conversation.Conversation.ConversationType = "groupChat";

        await Flow.SendConversationUpdate().Test("LINK BCDF-GHJK-MNPQ", Says("private chat")).StartTestAsync();

        Assert.Empty(_teams.ActiveQueue);
        Assert.Equal(0, await _clinic.ReadAsync(db => db.Conversations.CountAsync()));
    }

    [Fact]
    public async Task A_reference_as_the_first_release_stored_it_still_reaches_its_chat()
    {
        const string Stored = """
            {"channelId":"msteams","serviceUrl":"http://127.0.0.1/","conversation":{"id":"a:1","conversationType":"personal","tenantId":"t"},"bot":{"id":"28:b"},"user":{"id":"29:u","name":"Robin Achebe"}}
            """;

        await _clinic
            .Get<CarrierGateway>()
            .SendAsync(Carrier.BotFramework, new(Guid.NewGuid(), Stored, null, """{"type":"message","text":"Hi"}"""));

        var sent = Assert.Single(_teams.ActiveQueue);
        Assert.Equal(
            ("a:1", "t", "28:b", "29:u"),
            (sent.Conversation.Id, sent.Conversation.TenantId, sent.From.Id, sent.Recipient.Id)
        );
    }

    private static Action<IActivity> Says(string words) =>
        reply =>
        {
            var card = (JToken)Assert.Single(((Activity)reply).Attachments).Content;
            Assert.Contains(words, string.Join('\n', card.SelectTokens("body[*].inlines[*].text")));
        };
}
