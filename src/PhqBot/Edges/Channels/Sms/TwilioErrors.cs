using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Channels.Sms;

/// <summary>Twilio's error codes in plain words.</summary>
internal static class TwilioErrors
{
    public const int UnknownCause = 30008;

    /// <param name="status">The HTTP status of a refused send; 0 where there is none.</param>
    public static Attempt Of(int code, int status) =>
        code switch
        {
            21610 => new(UnsentReasons.OptedOut) { IsFinal = true, IsBlocked = true },
            21211 => Final("This is not a valid phone number."),
            21614 or 30006 => Final("This is a landline, or a number that cannot take texts."),
            21617 => Final("The text was too long."),
            21408 => Final("The Twilio account may not text this country."),
            30003 => Passing("The phone was off or out of reach."),
            30004 => Final("The phone or its carrier blocks our texts."),
            30005 => Final("This number is no longer in use."),
            30007 => Final("The carrier filtered the text as spam."),
            30023 => Final("The carrier's daily limit for our number was reached."),
            30034 => Final("Our number is not registered for 10DLC."),
            30036 => Final("The text waited too long at Twilio."),
            UnknownCause => Passing("It was not delivered, and the carrier gave no reason."),
            30017 => Passing("The carrier's network was congested."),
            30022 => Passing("Our number was sending faster than the carrier allows."),
            30450 or 30453 => Passing("Twilio's fraud protection is blocking this number for a while."),
            21611 or 30001 => new("Twilio's queue is full.") { MayPass = true },
            _ when status is 401 or 403 => new("Twilio refused Twilio:AccountSid and Twilio:AuthToken."),
            _ when status is 429 or >= 500 || (code, status) is (0, 0) or (20429, _) => new("Twilio is busy or down."),
            _ => Final($"It was not delivered (Twilio error {code})."),
        };

    public static Attempt OfCall(int code, int status) =>
        code switch
        {
            21210 or 21212 or 21213 => Final("Twilio will not call from our number. Check Twilio:CallFrom."),
            21215 or 21216 => Final("The Twilio account may not call this number."),
            21211 or 21214 or 21217 => Final("This is not a valid phone number."),
            _ => Of(code, status),
        };

    private static Attempt Passing(string problem) => new(problem) { IsFinal = true, MayPass = true };

    private static Attempt Final(string problem) => new(problem) { IsFinal = true };
}
