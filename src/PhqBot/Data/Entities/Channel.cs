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

    /// <summary>Only for an invitation, whose link is answered in the web chat.</summary>
    Email,
}
