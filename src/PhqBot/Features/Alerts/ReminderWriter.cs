using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Writes to staff about work that is theirs to finish. Like a notice, a reminder names no patient.</summary>
internal sealed class ReminderWriter(
    OnCallRota onCall,
    NoticeRenderer notices,
    PublicAddress address,
    TimeProvider clock
)
{
    /// <returns>Whether any notice can reach them.</returns>
    public bool TellOfHandOver(ClinicDb db, Alert alert, StaffMember member)
    {
        List<Destination> destinations = [.. onCall.DestinationsOf(member)];
        var what = alert.Status == AlertStatus.Resolved ? "follow-up" : $"{Level(alert)} alert";
        Send(db, alert, destinations, new("alert.handed-over", $"{what} handed over to you"));
        return destinations.Count > 0;
    }

    public void RemindOwner(ClinicDb db, Alert alert, IEnumerable<Destination> destinations)
    {
        var reminder = new Reminder("alert.unresolved", $"{Level(alert)} alert acknowledged but not resolved")
        {
            Advice = "Log a call or resolve it, or it goes back to whoever is on call.",
        };
        Send(db, alert, destinations, reminder);
    }

    public void TellOfOverdue(ClinicDb db, Alert alert, FollowUp followUp, IEnumerable<Destination> destinations)
    {
        var wasNotReached = followUp.Reason == FollowUpReason.NotReached;
        var reminder = new Reminder("follow-up.overdue", $"follow-up overdue, {Level(alert)} alert")
        {
            Advice = wasNotReached ? "The person has not been reached." : null,
        };
        Send(db, alert, destinations, reminder);
    }

    public void TellOfResults(ClinicDb db, Destination destination, int count)
    {
        var headline = count == 1 ? "1 positive result is overdue" : $"{count} positive results are overdue";
        Send(db, null, [destination], new("results.overdue", headline));
    }

    private static string Level(Alert alert) => alert.Priority.Name().ToUpperInvariant();

    private void Send(ClinicDb db, Alert? alert, IEnumerable<Destination> destinations, Reminder reminder)
    {
        var subject = $"PhqBot: {reminder.Headline}";
        string?[] parts =
        [
            $"{subject}.",
            reminder.Advice,
            address.Of(alert is null ? "/clinic" : $"/clinic/alerts/{alert.Id}"),
        ];
        var text = string.Join(' ', parts.OfType<string>());
        foreach (var destination in destinations)
        {
            db.Send(
                new(clock.GetUtcNow())
                {
                    Carrier = destination.Carrier,
                    Address = destination.Address,

                    // A lane of its own, so that a reminder never holds up an alert.
                    Lane = $"reminder:{OutboxItem.LaneOf(destination.Carrier, destination.Address)}",
                    Label = destination.Label,
                    Subject = subject,
                    Body = notices.Plain(destination, reminder.Type, text),
                    PatientId = alert?.PatientId,
                    Urgency = Urgency.Reply,
                }
            );
        }
    }

    private sealed record Reminder(string Type, string Headline, string? Advice = null);
}
