using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Data.Wording;
using PhqBot.Features.Alerts;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>What a clinician needs to know before they pick up the phone.</summary>
/// <param name="Numbers">Every number at which the person can be rung, in E.164 form.</param>
/// <param name="Scores">For each instrument that has a total, the PHQ-9 first.</param>
/// <param name="OtherAlerts">The same person's, newest first.</param>
internal sealed record AlertBrief(
    AlertSummary Summary,
    IReadOnlyList<Message> Transcript,
    IReadOnlyList<string> Numbers,
    IReadOnlyList<ScoreHistory> Scores,
    IReadOnlyList<AlertSheet> OtherAlerts
)
{
    private const int MostOtherAlerts = 20;
    private const int ContextLength = 90;
    private const int ShortestPhrase = 4;

    /// <summary>The gravest first, and of equally grave ones the latest.</summary>
    public IEnumerable<AlertEvent> Reasons =>
        Summary.Reasons.OrderByDescending(reason => reason.Priority).ThenByDescending(reason => reason.Id);

    /// <summary>What fits the first screen: the two gravest kinds of reason, a warning that the phone is watched, and the latest.</summary>
    public IEnumerable<AlertEvent> LeadingReasons =>
        Reasons
            .Where(reason => reason.Concern != Concern.WroteAgain)
            .DistinctBy(reason => reason.Concern)
            .Where((reason, place) => place < 2 || reason.Concern == Concern.DangerFromSomeone)
            .Union(Summary.Reasons.TakeLast(1).Where(reason => reason.Detail is not null));

    public bool PhoneMayBeWatched => Summary.Reasons.Any(reason => reason.Concern == Concern.DangerFromSomeone);

    /// <summary>Their answer on thoughts of suicide right now, or null if they were not asked. No later answer hides a yes.</summary>
    public (RightNowAnswer Answer, DateTimeOffset At)? RightNow
    {
        get
        {
            var flagged = Summary.Reasons.Select(reason => (Answer: AnswerBehind(reason.Concern), reason.At));
            var recorded = Summary.Screenings.Select(sheet =>
                (Answer: sheet.Screening.RightNow, At: sheet.Screening.StartedAt)
            );
            var outside = Summary
                .Timeline.Where(entry => entry.Kind == AlertEventKind.RightNow)
                .Reverse()
                .Select(entry => (Answer: (RightNowAnswer?)Enum.Parse<RightNowAnswer>(entry.Detail!), entry.At));
            return flagged
                .Concat(outside)
                .Concat(recorded)
                .Where(given => given.Answer is not null)
                .OrderByDescending(given => given.Answer == RightNowAnswer.Yes)
                .ThenByDescending(given => given.At)
                .Select(given => ((RightNowAnswer, DateTimeOffset)?)(given.Answer!.Value, given.At))
                .FirstOrDefault();
        }
    }

    public static async Task<AlertBrief> LoadAsync(
        ClinicDb db,
        AlertSummary summary,
        IReadOnlyList<Message> transcript,
        InstrumentArchive archive,
        string country
    )
    {
        var alert = summary.Alert;
        var screenings = await db
            .Screenings.Where(screening =>
                alert.PatientId == null
                    ? screening.ConversationId == alert.ConversationId
                        && screening.ConversationId != null
                        && screening.PatientId == null
                    : screening.PatientId == alert.PatientId
            )
            .Where(screening => screening.Total != null)
            .ToListAsync();
        var others = await db
            .Alerts.Where(other => other.Id != alert.Id)
            .Where(other =>
                alert.PatientId == null
                    ? other.ConversationId == alert.ConversationId
                        && other.ConversationId != null
                        && other.PatientId == null
                    : other.PatientId == alert.PatientId
            )
            .OrderByDescending(other => other.RaisedAt)
            .Take(MostOtherAlerts)
            .ToListAsync();
        var given = Phones.FindIn(summary.Conversation?.Contact ?? "", country);
        return new(
            summary,
            transcript,
            [.. given.Append(summary.Patient?.Phone).OfType<string>().Distinct()],
            ScoreHistory.Of(summary.Patient, screenings, archive),
            await AlertSheet.LoadAsync(db, others)
        );
    }

    /// <summary>A reason keeps only the phrase that was noticed. This is that phrase with what they wrote around it.</summary>
    public string? WordsBehind(AlertEvent reason)
    {
        if (reason.Detail is not { Length: >= ShortestPhrase } phrase)
        {
            return reason.Detail;
        }

        var text = Transcript
            .Where(message => message.Sender == Sender.Patient && message.ConversationId == reason.ConversationId)
            .Where(message => message.Text.Contains(phrase, StringComparison.OrdinalIgnoreCase))
            .MinBy(message => (message.At - reason.At).Duration())
            ?.Text;
        if (text is null)
        {
            return phrase;
        }

        var at = text.IndexOf(phrase, StringComparison.OrdinalIgnoreCase);
        var start = Math.Max(0, at - ContextLength);
        var end = Math.Min(text.Length, at + phrase.Length + ContextLength);
        return $"{(start > 0 ? "…" : "")}{StorableText.Text(text[start..end])}{(end < text.Length ? "…" : "")}";
    }

    private static RightNowAnswer? AnswerBehind(Concern? concern) =>
        concern switch
        {
            Concern.RightNowYes => RightNowAnswer.Yes,
            Concern.RightNowUnsure => RightNowAnswer.Unsure,
            Concern.RightNowDeclined => RightNowAnswer.Declined,
            _ => null,
        };
}
