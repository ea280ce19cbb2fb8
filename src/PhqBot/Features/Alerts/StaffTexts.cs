using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;
using PhqBot.Core.Understanding;
using PhqBot.Data.Entities;
using RiskLevel = PhqBot.Core.Understanding.RiskLevel;

namespace PhqBot.Features.Alerts;

/// <summary>A text from a number that gets notices: a code acknowledges, and other words go on the alert's timeline.</summary>
internal sealed class StaffTexts(
    Database database,
    OnCallRota onCall,
    NoticeAcknowledger acknowledger,
    Screener screener,
    PublicAddress address,
    TimeProvider clock
)
{
    private static readonly TimeSpan AfterResolving = TimeSpan.FromDays(1);

    // Twilio may deliver a text twice, and a phone that answers by itself must not start a loop.
    private static readonly TimeSpan RepeatWindow = TimeSpan.FromMinutes(5);

    /// <returns>False if the text is the dialog's, as anyone else's would be.</returns>
    public async Task<bool> TryTakeAsync(string number, string text)
    {
        try
        {
            return onCall.GetsNotices(number)
                && await database.WriteAsync(db => TakeAsync(db, number, StorableText.Text(text)));
        }
        catch (Exception fault) when (Database.IsOutage(fault))
        {
            return false;
        }
    }

    /// <summary>Staff can be patients too, and their answers and their own alert come first.</summary>
    private static async Task<bool> IsInDialogAsync(ClinicDb db, string number) =>
        await db.Conversations.SingleOrDefaultAsync(known => known.Address == number) is { } own
        && (
            own.SittingId is not null
            || own.OptedOut
            || await db.Alerts.AnyAsync(alert => alert.ConversationId == own.Id && alert.ResolvedAt == null)
        );

    private async Task<bool> TakeAsync(ClinicDb db, string number, string text)
    {
        var now = clock.GetUtcNow();
        var reading = screener.Reader.Read(text, new Question.None());
        if (StaffWords.ShowOwnDanger(text, reading.Risk))
        {
            return false;
        }

        var (code, words) = ReplyCodes.Split(text);
        if (code is not null && await ReplyCodes.FindAsync(db, number, code, now) is { } answered)
        {
            return await AcknowledgeAsync(db, answered, words, reading);
        }

        var last = await db
            .AlertNotices.Where(notice =>
                notice.Address == number
                && db.Alerts.Any(alert =>
                    alert.Id == notice.AlertId
                    && (alert.ResolvedAt == null || (alert.ResolvedAt > now - AfterResolving && !alert.IsTest))
                )
            )
            .OrderByDescending(notice => notice.Id)
            .FirstOrDefaultAsync();
        if (
            last is null
            || reading.Command is Command.Instrument or Command.Help
            || await IsInDialogAsync(db, number)
            || await acknowledger.ResponderAsync(db, last) is not { } by
        )
        {
            return false;
        }

        var isAutomatic = reading.Kind == ReadingKind.Ignored || reading.SeemsAutomatic;
        if (await NoteAsync(db, last, by, text) && !isAutomatic)
        {
            Reply(db, last, await StandingAsync(db, last), reading);
        }

        return true;
    }

    private async Task<bool> AcknowledgeAsync(ClinicDb db, AlertNotice notice, string words, Reading reading)
    {
        if (await acknowledger.ResponderAsync(db, notice) is not { } by)
        {
            return false;
        }

        var result = await acknowledger.AcknowledgeAsync(db, notice, notice.Reasons);
        if (words != "")
        {
            await NoteAsync(db, notice, by, words);
        }

        var alert = await db.Alerts.GetAsync(notice.AlertId);
        var said = result switch
        {
            Acknowledgement.Done => "Acknowledged. The alert is yours:",
            Acknowledgement.Outdated =>
                "NOT acknowledged: there is something new on this alert. Use the newest code, or open it:",
            _ => $"Already acknowledged by {alert.AcknowledgedBy ?? "someone else"}.",
        };
        Reply(db, notice, said, reading);
        return true;
    }

    /// <returns>False if they have just written the same.</returns>
    private async Task<bool> NoteAsync(ClinicDb db, AlertNotice notice, Responder by, string words)
    {
        var now = clock.GetUtcNow();
        if (
            await db.AlertEvents.AnyAsync(entry =>
                entry.AlertId == notice.AlertId
                && entry.Who == by.Name
                && entry.Detail == words
                && entry.At > now - RepeatWindow
            )
        )
        {
            return false;
        }

        db.AddToTimeline(notice.AlertId, AlertEventKind.StaffTexted, now, by.Name, words);
        return true;
    }

    /// <summary>"Ok" may be meant for another alert, or be the phone's own reply, so it does not acknowledge.</summary>
    private static async Task<string> StandingAsync(ClinicDb db, AlertNotice notice)
    {
        var alert = await db.Alerts.GetAsync(notice.AlertId);
        if (alert.Status != AlertStatus.Open)
        {
            return "Added to the alert's timeline.";
        }

        var code = await db
            .AlertNotices.Where(same =>
                same.AlertId == alert.Id
                && same.Address == notice.Address
                && same.Reasons == alert.Reasons
                && same.Code != null
            )
            .OrderByDescending(same => same.Id)
            .Select(same => same.Code)
            .FirstOrDefaultAsync();
        return "Added to the alert's timeline. It is NOT acknowledged yet: "
            + (code is null ? "open it." : $"reply {code}, or open it.");
    }

    private void Reply(ClinicDb db, AlertNotice notice, string said, Reading reading)
    {
        // We may have misjudged whose danger it is.
        var help = reading.Risk.Level == RiskLevel.None ? "" : "\n" + screener.Crisis(Catalog.DefaultLanguage, "line");
        db.Send(
            new(clock.GetUtcNow())
            {
                Carrier = Carrier.Sms,
                Address = notice.Address,
                Lane = $"answer:{OutboxItem.LaneOf(Carrier.Sms, notice.Address)}",
                Body = SmsText.Prepare(
                    $"PhqBot: {said} {address.Of($"/clinic/alerts/{notice.AlertId}")}{help}",
                    foldAccents: false
                ),
                Urgency = Urgency.Safety,
                GiveUpAt = clock.GetUtcNow().AddHours(1),
            }
        );
    }
}
