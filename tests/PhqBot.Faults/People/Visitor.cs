using System.Net;
using PhqBot.Faults.Rig;

namespace PhqBot.Faults.People;

/// <summary>Someone in the web chat.</summary>
internal sealed class Visitor(Clinic clinic, int number) : Person(clinic, number)
{
    private const string Root = "/v3/directline";
    private string _address = "";
    private string? _token;
    private string? _watermark;

    public override string Address => _address;

    private string Activities => $"{Root}/conversations/{Address}/activities";

    protected override async Task BeginAsync()
    {
        var issued = await Clinic.Door.InsistAsync($"{Root}/tokens/generate", new { });
        (_address, _token) = ((string)issued["conversationId"]!, (string)issued["token"]!);
        await Clinic.Door.InsistAsync($"{Root}/conversations", new { locale = "en-US" }, _token);
    }

    protected override async Task<Receipt> PostAsync(Said said)
    {
        var response = await Clinic.Door.CallAsync(
            Activities,
            new
            {
                type = "message",
                said.Text,
                value = said.Button,
                channelData = new { clientActivityID = said.Id },
            },
            _token
        );
        if (response.Status != HttpStatusCode.BadGateway)
        {
            return response.IsSuccess ? Receipt.Acknowledged : Receipt.Failed;
        }

        Hear(new((string)response.Json["error"]!["message"]!));
        return Receipt.Apology;
    }

    protected override async Task FetchAsync()
    {
        var page = await Clinic.Door.InsistAsync($"{Activities}?watermark={_watermark}", bearer: _token);
        var activities = page["activities"]!.AsArray();
        _watermark = (string?)page["watermark"];
        foreach (var activity in activities.Where(activity => (string?)activity!["from"]!["role"] == "bot"))
        {
            Hear(
                new(
                    (string)activity!["text"]!,
                    (string?)activity["suggestedActions"]?["actions"]?.AsArray().FirstOrDefault()?["value"]?["prompt"]
                )
            );
        }

        // The page polls once a second.
        await Task.Delay(TimeSpan.FromSeconds(activities.Count == 0 ? 1 : 0));
    }
}
