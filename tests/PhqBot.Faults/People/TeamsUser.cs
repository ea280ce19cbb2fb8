using System.Text.Json.Nodes;
using PhqBot.Faults.Rig;

namespace PhqBot.Faults.People;

/// <summary>Someone in a personal Teams chat. Teams delivers an activity again, under its id, until it is answered.</summary>
internal sealed class TeamsUser(Clinic clinic, int number) : Person(clinic, number)
{
    public override string Address => $"msteams:{Chat}";

    private string Chat => $"chat-{Number}";

    private int Apologies => Received.Count(heard => heard.IsApology);

    protected override Task BeginAsync()
    {
        Clinic.Networks.TeamsChats[Chat] = Receive;
        return SayAsync("hi");
    }

    protected override async Task<Receipt> PostAsync(Said said)
    {
        // A message that could not be stored is answered with 200 too, once its apology has been sent.
        var before = Apologies;
        var response = await Clinic.Door.CallAsync(
            "/api/messages",
            new
            {
                type = "message",
                said.Id,
                said.Text,
                value = said.Button,
                channelId = "msteams",
                serviceUrl = Clinic.Networks.Url,
                from = new { id = $"user-{Number}", name = $"Person {Number}" },
                recipient = new { id = "bot" },
                conversation = new { id = Chat, conversationType = "personal" },
            }
        );
        return !response.IsSuccess ? Receipt.Failed
            : Apologies > before ? Receipt.Apology
            : Receipt.Acknowledged;
    }

    private void Receive(JsonNode card) =>
        Hear(
            new(
                string.Join('\n', card["body"]!.AsArray().Select(block => (string?)block!["inlines"]![0]!["text"])),
                (string?)card["actions"]?.AsArray().FirstOrDefault()?["data"]?["prompt"]
            )
        );
}
