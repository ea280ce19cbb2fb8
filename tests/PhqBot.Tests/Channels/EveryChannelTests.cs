namespace PhqBot.Tests.Channels;

public class EveryChannelTests
{
    [Theory]
    [InlineData("sms")]
    [InlineData("web")]
    [InlineData("teams")]
    public async Task A_screening_survives_a_restart_and_item_9_is_flagged_with_its_reply(string channel)
    {
        await using var clinic = await TestClinic.StartAsync();
        Person person = channel switch
        {
            "sms" => clinic.NewPhone(),
            "web" => new Visitor(clinic),
            _ => new TeamsUser(clinic),
        };
        Assert.Contains("Riverside Clinic", await person.OpenAsync());
        await person.SayEachAsync("ok 2 2 1 0");
        await clinic.RunAsync();

        var crisis = await person.SayEachAsync("3 2 2 1 1");

        Assert.Contains("988", crisis.Split('\n')[0]);
        Assert.EndsWith("killing yourself right now?", crisis);
        var alert = Assert.Single(await clinic.AllAsync("alerts"));
        Assert.Equal(("high", "open"), ((string?)alert["priority"], (string?)alert["status"]));

        Assert.Contains("14 out of 27", await person.SayEachAsync(channel == "web" ? "no skip 2" : "no 2"));
        var screening = Assert.Single(await clinic.AllAsync("screenings"));
        Assert.Equal((string?)alert["screeningId"], (string?)screening["id"]);
        Assert.Equal(
            $"{channel} en completed [2,2,1,0,3,2,2,1,1] 2 14 moderate major",
            $"{screening["channel"]} {screening["language"]} {screening["status"]} {screening["answers"]!.ToJsonString()} {screening["difficulty"]} {screening["total"]} {screening["severity"]} {screening["provisional"]}"
        );
    }
}
