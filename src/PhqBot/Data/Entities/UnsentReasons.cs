namespace PhqBot.Data.Entities;

/// <summary>Reasons for a message not being sent, as they are stored and shown to staff.</summary>
internal static class UnsentReasons
{
    public const string OptedOut = "They have opted out of texts.";
    public const string NoLongerNeeded = "Not sent, since it was no longer needed.";

    public static string Of(PhoneDoubt doubt) =>
        doubt == PhoneDoubt.ReportedDeath
            ? "A message from their phone said that they have died."
            : "A message from their phone said that it is a wrong number.";
}
