namespace PhqBot.Data.Entities;

/// <summary>Reasons for a message not being sent, as they are stored and shown to staff.</summary>
internal static class UnsentReasons
{
    public const string OptedOut = "They have opted out of texts.";
    public const string NoConsent = "They have not consented to texts or e-mail, and have no linked Teams chat.";
    public const string MailNotSetUp = "They agreed only to e-mail, which needs a mail server and a public address.";
    public const string TooYoung = "They are younger than the clinic screens with this questionnaire.";
    public const string NoLongerNeeded = "Not sent, since it was no longer needed.";

    public static string Of(PhoneDoubt doubt) =>
        doubt == PhoneDoubt.ReportedDeath
            ? "A message from their phone said that they have died."
            : "A message from their phone said that it is a wrong number.";
}
