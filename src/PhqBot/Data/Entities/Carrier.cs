namespace PhqBot.Data.Entities;

internal enum Carrier
{
    Sms,
    BotFramework,
    Email,
    Webhook,
    Fhir,
    Call,
}
