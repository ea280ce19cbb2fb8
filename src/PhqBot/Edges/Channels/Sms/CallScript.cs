using Twilio.TwiML;
using Twilio.TwiML.Voice;

namespace PhqBot.Edges.Channels.Sms;

/// <summary>What a call says, as TwiML. Voicemail may record it, so it names nobody.</summary>
internal static class CallScript
{
    public const string Key = "1";

    public static string Ask(string words, string keyUrl)
    {
        var gather = new Gather(numDigits: 1, timeout: 10, action: new Uri($"{keyUrl}#rc=3&rp=all"));
        gather.Say($"{words} Press {Key} to acknowledge.", loop: 3);
        return new VoiceResponse().Append(gather).ToString();
    }

    public static string End(string words) => new VoiceResponse().Say(words).ToString();
}
