using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.Outbox;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>What every staff page shows at its top: the counts, and the standing warnings.</summary>
/// <param name="OpenAlerts">Those that are unresolved, acknowledged or not, and those whose follow-up is overdue.</param>
internal sealed record Overview(int OpenAlerts, int OpenResults, int InInbox, IReadOnlyList<string> Warnings)
{
    /// <summary>How many screenings the EHR has refused or not received.</summary>
    public int NotInEhr { get; private init; }

    public static Task<Overview> LoadAsync(
        Database database,
        OnCallRota onCall,
        AppSettings settings,
        DateTimeOffset now
    ) =>
        database.ReadAsync(async db =>
        {
            await onCall.RotaAsync(db);
            var day = SmsBudget.DayName(now);
            var segments = await db
                .Counters.Where(counter => counter.Name == day)
                .Select(counter => counter.Value)
                .FirstOrDefaultAsync();
            var notInEhr = await db.EhrPushes.CountAsync(push =>
                push.Problem != null
                && db.Screenings.Any(screening => screening.Id == push.ScreeningId && screening.PatientId != null)
            );
            var failures = db.FailingDestinations.Where(failing => notInEhr == 0 || failing.Label != EhrQueue.Label);
            string?[] warnings =
            [
                onCall.AnyoneIsTold
                    ? null
                    : "Nobody is on call to be told of alerts. They may show only on these pages.",
                SmsBudget.HoldsInvitations(settings, segments)
                    ? "Today's texts are near the daily cap, so invitations wait until tomorrow."
                    : null,
                .. (await failures.OrderBy(failing => failing.Since).ToListAsync()).Select(failing =>
                    $"Deliveries to {failing.Label} are failing. {failing.Problem}"
                ),
            ];
            return new Overview(
                await db.Alerts.CountAsync(alert => alert.Status < AlertStatus.Resolved)
                    + await db.FollowUps.CountAsync(followUp =>
                        followUp.DoneAt == null && followUp.AlertId != null && followUp.DueAt <= now
                    ),
                await db.FollowUps.CountAsync(followUp => followUp.DoneAt == null && followUp.AlertId == null),
                await db
                    .Messages.Where(message => message.WaitingSince != null)
                    .Select(message => message.ConversationId)
                    .Distinct()
                    .CountAsync(),
                [.. warnings.OfType<string>()]
            )
            {
                NotInEhr = notInEhr,
            };
        });
}
