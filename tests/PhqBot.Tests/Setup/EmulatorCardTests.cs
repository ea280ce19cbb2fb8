using System.Text.Json.Nodes;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Edges.Channels.BotFramework;

namespace PhqBot.Tests.Setup;

public class EmulatorCardTests
{
    private static readonly Reply Question = new(
        "en",
        [],
        new("item-1", "How often?", [new("Several days", "1")], Numbered: true)
    );

    [Fact]
    public void An_emulator_gets_plain_buttons_that_still_name_their_question()
    {
        var card = Cards.Reply(Question, Channel.Teams);

        Assert.Equal("1 Several days", (string?)DataOf(card)["msteams"]!["displayText"]);
        Assert.Equal("""{"prompt":"item-1","choice":"1"}""", DataOf(Cards.ForEmulator(card)).ToJsonString());
    }

    [Fact]
    public void Other_activities_are_left_as_they_are() =>
        Assert.All([Cards.Reply(Question, Channel.BotFramework), Cards.Plain("Hello")], activity =>
            Assert.Equal(activity, Cards.ForEmulator(activity))
        );

    private static JsonNode DataOf(string activity) =>
        JsonNode.Parse(activity)!["attachments"]![0]!["content"]!["actions"]![0]!["data"]!;
}
