using System.Text.Json;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;

namespace PhqBot.Features.Alerts;

/// <summary>One notice, or a flood of them, as each kind of destination shows it.</summary>
internal sealed class NoticeRenderer(INoticeCards cards) : INoticeRenderer
{
    // Summaries are left out of a flood, to stay within what a card can hold.
    private const int MostWithSummaries = 3;

    public static string Webhook(Notice notice) =>
        JsonSerializer.Serialize(
            new
            {
                type = notice.IsRepeat ? "alert.escalated" : "alert.raised",
                id = notice.AlertId,
                notice.Priority,
                notice.RaisedAt,
                notice.Reasons,
                notice.Link,
                test = notice.IsTest,
                notice.Summary,
            },
            WireFormat.Json
        );

    public static string Spoken(Notice notice, string clinic) =>
        $"This is {clinic}. "
        + (
            notice.IsTest
                ? "This is a test of an acute alert."
                : "There is an acute alert. Someone may be in danger now."
        );

    public (string Subject, string Body) Render(Carrier carrier, IEnumerable<string> bodies)
    {
        var queued = bodies.Select(Notice.FromJson);
        List<Notice> notices =
        [
            .. queued
                .OrderByDescending(notice => notice.Priority)
                .ThenByDescending(notice => notice.Reasons)
                .DistinctBy(notice => notice.AlertId),
        ];
        notices =
            notices.Count > MostWithSummaries ? notices.ConvertAll(notice => notice with { Summary = null }) : notices;
        var first = notices[0];
        var counts = string.Join(
            ", ",
            notices.CountBy(notice => notice.Priority).Select(count => $"{count.Value} {count.Key.Name()}")
        );
        var subject = "PhqBot: " + (notices.Count == 1 ? first.Headline() : $"{notices.Count} alerts ({counts})");
        var link = notices.Count == 1 ? first.Link : first.Link[..first.Link.LastIndexOf('/')];
        return (
            subject,
            carrier switch
            {
                Carrier.Sms when notices is [{ Code: { } code }] =>
                    $"{subject}. {first.Time}. Reply {code} to acknowledge. {link}",
                Carrier.Sms => $"{subject}. {first.Time}. {link}",
                Carrier.Email => string.Concat(
                    notices.Select(notice =>
                        $"{notice.Headline()}\n{notice.When()}\n{notice.Link}\n\n{(notice.Summary is null ? "" : notice.Summary + "\n\n")}"
                    )
                ) + "Sign in and choose Acknowledge. Until someone does, PhqBot keeps telling the next person on call.",
                _ => cards.ForNotices(subject, notices, link, canAcknowledge: carrier == Carrier.BotFramework),
            }
        );
    }

    /// <summary>A few lines of our own, such as word that storage is down.</summary>
    public string Plain(Destination destination, string type, string text) =>
        destination.Carrier switch
        {
            Carrier.Webhook when !destination.IsPerson => JsonSerializer.Serialize(new { type, text }, WireFormat.Json),
            Carrier.Webhook or Carrier.BotFramework => cards.ForText(text),
            _ => text,
        };
}
