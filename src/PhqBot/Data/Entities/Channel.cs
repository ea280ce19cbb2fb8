namespace PhqBot.Data.Entities;

internal enum Channel
{
    Web,
    Sms,
    Teams,

    /// <summary>Any Bot Framework channel but Teams.</summary>
    BotFramework,
    Paper,
    Import,
}
