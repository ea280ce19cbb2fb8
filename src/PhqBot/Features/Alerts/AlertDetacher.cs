using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>
/// Takes a walk-in's reasons back from the patient whom they were wrongly attached to. Whatever staff did in between may have
/// been done for the wrong person, so the walk-in's alert waits for someone again.
/// </summary>
internal sealed class AlertDetacher(
    ClinicDb db,
    Screening screening,
    Conversation conversation,
    string actor,
    DateTimeOffset now
)
{
    private Guid WalkInId => AlertSubject.Of(conversation).UnknownPersonId;

    /// <param name="attachedAt">An alert that was resolved before then stays resolved.</param>
    public async Task DetachAsync(Guid patientId, DateTimeOffset attachedAt)
    {
        var alerts = await db
            .Alerts.Where(alert => alert.PatientId == patientId)
            .OrderBy(alert => alert.Id)
            .ToListAsync();
        var ids = alerts.ConvertAll(alert => alert.Id);
        var timelines = await db
            .AlertEvents.Where(entry => ids.Contains(entry.AlertId))
            .OrderBy(entry => entry.Id)
            .ToListAsync();
        var isWalkIns = await WalkInTestAsync(patientId);
        var open = await db.Alerts.SingleOrDefaultAsync(alert =>
            alert.PersonId == WalkInId && alert.ResolvedAt == null
        );
        List<AlertEvent> taken = [];
        Alert? returned = null;
        foreach (var alert in alerts)
        {
            var timeline = timelines.FindAll(entry => entry.AlertId == alert.Id);
            var theirs = timeline.FindAll(isWalkIns);

            // An alert that was folded into the patient's own has no reasons left.
            var wasFolded = !timeline.Exists(IsReason) && alert.ScreeningId == screening.Id;
            if (!wasFolded && !theirs.Exists(IsReason))
            {
                continue;
            }

            db.AddToTimeline(alert.Id, AlertEventKind.Detached, now, actor);
            var wasSettled = alert.ResolvedAt < attachedAt;
            taken.AddRange(wasSettled ? [] : theirs);
            if (timeline.Except(theirs).LastOrDefault(IsReason) is { } ownReason)
            {
                alert.ResetSource(ownReason);
                continue;
            }

            await ReturnAsync(alert, isFolded: open is not null);
            open = alert.ResolvedAt is null ? alert : open;
            returned = wasSettled ? returned : alert;
        }

        if (taken.Count > 0)
        {
            Raise(open ?? returned ?? db.Alerts.Add(Alert.About(WalkInId, null, now)).Entity, taken);
        }
    }

    private static bool IsReason(AlertEvent entry) => entry.Kind == AlertEventKind.Flagged;

    /// <summary>All that came from the walk-in's conversation, unless that conversation or another of its screenings is the patient's.</summary>
    private async Task<Predicate<AlertEvent>> WalkInTestAsync(Guid patientId)
    {
        var kept = await db
            .Screenings.Where(other => other.ConversationId == conversation.Id && other.PatientId == patientId)
            .Select(other => (Guid?)other.Id)
            .ToListAsync();
        var isStrangers = conversation.PatientId != patientId;
        return entry =>
            entry.ScreeningId == screening.Id
            || (isStrangers && entry.ConversationId == conversation.Id && !kept.Contains(entry.ScreeningId));
    }

    private async Task ReturnAsync(Alert alert, bool isFolded)
    {
        if (isFolded && alert.ResolvedAt is null)
        {
            alert.Resolve(AlertOutcome.Other, "Joined to the walk-in's open alert.", now);
        }

        alert.MoveBack(WalkInId);
        var followUps = await db.FollowUps.Where(followUp => followUp.AlertId == alert.Id).ToListAsync();
        followUps.ForEach(followUp => followUp.PatientId = null);
    }

    private void Raise(Alert alert, List<AlertEvent> entries)
    {
        entries.ForEach(entry => entry.AlertId = alert.Id);
        foreach (var reason in entries.Where(IsReason))
        {
            alert.NoteSource(reason.Priority!.Value, reason.ConversationId, reason.ScreeningId);
            alert.AddReason(reason.Priority.Value, now);
        }

        db.Wake(Signal.AlertDue);
    }
}
