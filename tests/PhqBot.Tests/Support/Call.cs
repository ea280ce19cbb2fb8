using System.Xml.Linq;

namespace PhqBot.Tests.Support;

/// <summary>A call that the service asked Twilio for, played as Twilio would from its TwiML.</summary>
internal sealed class Call(TestClinic clinic, Received request)
{
    private XDocument _script = XDocument.Parse(request["Twiml"]);

    /// <summary>What is being said.</summary>
    public string Words => string.Join(' ', _script.Descendants("Say").Select(say => say.Value));

    /// <summary>Returns what is said next.</summary>
    public async Task<string> PressAsync(string key = "1")
    {
        var action = _script.Descendants("Gather").Single().Attribute("action")!.Value;
        _script = XDocument.Parse(await PostAsync(action, new() { ["CallStatus"] = "in-progress", ["Digits"] = key }));
        return Words;
    }

    /// <param name="status"><c>completed</c> (after a key, or by voicemail), <c>no-answer</c>, <c>busy</c> or <c>failed</c>.</param>
    public Task EndAsync(string status = "completed") =>
        PostAsync(request["StatusCallback"], new() { ["CallStatus"] = status });

    private async Task<string> PostAsync(string url, Dictionary<string, string> form)
    {
        form["CallSid"] = "CA1";
        form["To"] = request["To"];
        using var response = await Phone.SendSignedAsync(clinic, url.Split('#')[0], form);
        var answer = await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        await clinic.SettleAsync();
        return answer;
    }
}
