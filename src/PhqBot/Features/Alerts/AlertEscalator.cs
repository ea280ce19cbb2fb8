using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Tells the next person in the chain until somebody acknowledges, and those already told of each new reason.</summary>
internal sealed class AlertEscalator(
    Database database,
    OnCallRota onCall,
    NoticeWriter notices,
    TimeProvider clock,
    ILogger<AlertEscalator> log
) : Worker(database, log, Signal.AlertDue)
{
    private const int BatchSize = 25;

    // Enough for a whole round of any chain.
    private const int NoticesRemembered = 200;

    public override string Name => "escalator";

    public override Task<bool> RunRoundAsync()
    {
        var now = clock.GetUtcNow();
        return WorkOffAsync(
            db =>
                db.Alerts.Where(alert => alert.NotifyAt <= now || alert.RecheckAt <= now)
                    .OrderBy(alert => alert.PatientId == null)
                    .ThenByDescending(alert => alert.Priority)
                    .ThenBy(alert => alert.NotifyAt),
            BatchSize,
            HandleAsync
        );
    }

    private static async Task<List<AlertNotice>> NoticesOfChainAsync(ClinicDb db, Alert alert)
    {
        var current = db.AlertNotices.Where(notice => notice.AlertId == alert.Id && notice.Step != null);
        if (alert.Step > 0)
        {
            return await current.OrderByDescending(notice => notice.Id).Take(NoticesRemembered).ToListAsync();
        }

        await current.ExecuteUpdateAsync(set => set.SetProperty(notice => notice.Step, (int?)null));
        return [];
    }

    private async Task HandleAsync(ClinicDb db, Alert alert)
    {
        var now = clock.GetUtcNow();
        var rota = await onCall.RotaAsync(db);
        var staff = await onCall.ReachableAsync(db);
        var chain = await ChainAsync(db, alert, rota, staff, now);
        var isDue = alert.NotifyAt <= now || !chain.HasBegun;
        var takesStep = isDue || chain.ShouldMoveOn;
        List<StaffMember?> people = [chain.Next];
        if (alert.Step == 0)
        {
            // Whoever had taken it on must hear that it is open again, and the patient was told that the clinician on call knows.
            people.Add(staff.Find(member => member.Id == alert.OwnerId));
            people.AddRange(
                alert.Priority > Priority.Review && onCall.CoverAt(now) == Cover.OnCall ? rota.Take(1) : []
            );
        }

        var inTurn = takesStep ? InTurn(alert, [.. people.OfType<StaffMember>()], isDue) : [];
        List<Recipient> recipients =
        [
            .. inTurn.Concat(Behind(chain, alert)).DistinctBy(recipient => recipient.Destination.Key),
        ];
        await notices.SendAsync(db, alert, recipients);
        if (recipients.Count == 0 && alert.Step == 0)
        {
            db.AddToTimeline(alert.Id, AlertEventKind.NobodyToTell, now);
        }

        alert.Rechecked();
        if (takesStep)
        {
            alert.StepTaken(onCall.NextStepAt(alert.Priority, now));
        }
    }

    /// <summary>The patient's clinician, then each person on call. The rest of the staff stand in reserve, though for a review only once it is overdue.</summary>
    private async Task<AlertChain> ChainAsync(
        ClinicDb db,
        Alert alert,
        List<StaffMember> rota,
        List<StaffMember> staff,
        DateTimeOffset now
    )
    {
        var patient = alert.PatientId is { } id ? await db.Patients.FindAsync(id) : null;
        List<StaffMember> regular = [.. staff.Where(member => member.Id == patient?.ClinicianId).Union(rota)];
        List<StaffMember> others =
        [
            .. staff.Except(regular).Where(member => member.Role is Role.Clinician or Role.Admin),
        ];
        var canWait = alert.Priority == Priority.Review && onCall.NextStepAt(alert.Priority, alert.WaitingSince) > now;
        var reserve = canWait ? [] : others;

        // A gap in the rota is an oversight, where no rota at all is the clinic's choice.
        var isGap = regular.Count == 0 && !onCall.AnyoneIsTold && await db.OnCallShifts.AnyAsync();
        return new(isGap ? reserve : regular, isGap ? [] : reserve, await NoticesOfChainAsync(db, alert), notice =>
            onCall.NextStepAt(alert.Priority, notice.At) > now
        );
    }

    /// <param name="isDue">False for a step taken early, of which the clinic's own destinations have only just heard.</param>
    private IEnumerable<Recipient> InTurn(Alert alert, List<StaffMember> people, bool isDue)
    {
        var calls = people.Select(onCall.CallTo).OfType<Destination>().Concat(onCall.ClinicCalls);
        return DestinationsOf(people)
            .Concat(alert.Priority == Priority.Acute ? calls : [])
            .Where(destination => isDue || destination.StaffId is not null)
            .Select(destination => new Recipient(destination, alert.Step));
    }

    /// <summary>Those whose last notice is from before the latest reason.</summary>
    private IEnumerable<Recipient> Behind(AlertChain chain, Alert alert)
    {
        foreach (var destination in DestinationsOf(chain.Told))
        {
            if (chain.LatestTo(destination) is { Step: { } step } last && last.Reasons < alert.Reasons)
            {
                yield return new(destination, step) { IsNews = true };
            }
        }
    }

    private IEnumerable<Destination> DestinationsOf(IEnumerable<StaffMember> people) =>
        people.SelectMany(onCall.DestinationsOf).Concat(onCall.ClinicWide);
}
