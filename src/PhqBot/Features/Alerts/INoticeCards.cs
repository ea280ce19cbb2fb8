namespace PhqBot.Features.Alerts;

/// <summary>Draws notices for a destination that shows cards.</summary>
internal interface INoticeCards
{
    string ForNotices(string subject, IReadOnlyList<Notice> notices, string link, bool canAcknowledge);

    string ForText(string text);
}
