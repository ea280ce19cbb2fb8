using PhqBot.Faults.People;
using PhqBot.Faults.Rig;
using PhqBot.Features.Outbox;

namespace PhqBot.Faults.Checks;

/// <summary>
/// Only a crisis text may go again, and only if Twilio accepted it and that could not be recorded. Each further copy needs evidence of that;
/// one without is a real double.
/// </summary>
internal static class Repeats
{
    private enum Cause
    {
        Kill,
        TimeOut,
        LostDatabase,
    }

    public static void Check(Clinic clinic, Cluster? cluster, Records records, Report report)
    {
        var recorded = records
            .Messages.SelectMany(messages => messages)
            .Select(message => message.TwilioSid)
            .ToHashSet();
        var texts = clinic
            .Networks.Texts.Where(text => text.MessageId is not null)
            .GroupBy(text => text.MessageId)
            .ToList();
        List<(Cause? Cause, bool IsVital)> repeats = [];
        foreach (var (earlier, later) in texts.SelectMany(copies => copies.Zip(copies.Skip(1))))
        {
            var (cause, isInvitation) = (
                CauseOf(earlier, later, recorded.Contains(earlier.Sid), clinic, cluster),
                new Heard(later.Body).Step == Step.Invitation
            );
            repeats.Add((cause, later.IsVital));
            report.Require(
                cause is not null && later.IsVital,
                isInvitation ? Breach.InvitationDoubled : Breach.TextDoubled,
                $"A text to {later.To} went from process {earlier.Life}, and {(later.At - earlier.At).TotalSeconds:N1} s later from process {later.Life}, and is no crisis text or has no fault to explain it."
            );
        }

        report.Figure("Texts", texts.Count);
        report.Figure(
            "Texts repeated (of them, crisis texts)",
            $"{repeats.Count} ({repeats.Count(repeat => repeat.IsVital)})"
        );
        report.Figure(
            "  by a kill, a time-out, a lost database",
            string.Join(", ", Enum.GetValues<Cause>().Select(cause => repeats.Count(repeat => repeat.Cause == cause)))
        );
    }

    /// <param name="wasRecorded">The transcript holds the earlier copy's id from Twilio, so the service did learn that it had gone.</param>
    private static Cause? CauseOf(Text earlier, Text later, bool wasRecorded, Clinic clinic, Cluster? cluster)
    {
        var killedAt = clinic.Lives[earlier.Life].KilledAt;
        if (
            !wasRecorded
            && earlier.WentUnanswered
            && !(killedAt < earlier.At + CarrierGateway.Timeout && killedAt < later.At)
        )
        {
            return Cause.TimeOut;
        }

        if (!wasRecorded && killedAt < later.At)
        {
            return Cause.Kill;
        }

        // The sender records it when the database is back, but another server may have got there first.
        var isCutOff = cluster?.Outages.Any(outage => outage.From < later.At && outage.To > earlier.At) == true;
        return isCutOff && earlier.Life != later.Life ? Cause.LostDatabase : null;
    }
}
