using Microsoft.AspNetCore.Mvc;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Pages.Clinic;

/// <summary>Any clinician can change it, since a swap at midnight cannot wait for an admin.</summary>
internal sealed class OnCallModel(OnCallRota onCall, RotaEditor editor) : StaffPage
{
    public IReadOnlyList<StaffMember> Rota { get; private set; } = [];

    public IReadOnlyList<StaffMember> Reachable { get; private set; } = [];

    public IReadOnlyList<(OnCallShift Shift, string Name, bool IsReachable)> Shifts { get; private set; } = [];

    public IReadOnlyList<DateOnly> ClosedDates { get; private set; } = [];

    /// <summary>When the shifts first leave nobody on call. Null if the standing chain covers every gap.</summary>
    public DateTimeOffset? FirstGap { get; private set; }

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostShiftAsync(
        Guid? staffId,
        DateTime? from,
        DateTime? until,
        int? weeks,
        bool isOverride
    ) =>
        ChangeAsync("The rota is saved.", db =>
            editor.AddShiftsAsync(db, new(staffId, from, until, weeks, isOverride), Me.Name)
        );

    public Task<IActionResult> OnPostRemoveAsync(Guid shift) =>
        ChangeAsync("The shift is removed.", db => editor.RemoveShiftAsync(db, shift, Me.Name));

    public Task<IActionResult> OnPostCloseAsync(DateOnly? firstDay, DateOnly? lastDay) =>
        ChangeAsync("The closed dates are saved.", db => editor.CloseAsync(db, firstDay, lastDay, Me.Name));

    public Task<IActionResult> OnPostReopenAsync(DateOnly date) =>
        ChangeAsync("That day has its usual hours again.", db => editor.ReopenAsync(db, date, Me.Name));

    protected override async Task LoadAsync()
    {
        var now = Now;
        var today = Daytime.DateIn(now, Settings.Clinic.Zone.Id);
        await using var db = Database.Open();
        Rota = await onCall.RotaAsync(db);
        Reachable = await onCall.ReachableAsync(db);
        var names = await db.Users.ToDictionaryAsync(member => member.Id, member => member.Name);
        var shifts = await db
            .OnCallShifts.Where(shift => shift.EndsAt > now)
            .OrderBy(shift => shift.StartsAt)
            .ToListAsync();
        Shifts = shifts.ConvertAll(shift =>
            (shift, names[shift.StaffId], Reachable.Any(member => member.Id == shift.StaffId))
        );
        ClosedDates = await db
            .ClosedDates.Select(closed => closed.Date)
            .Where(date => date >= today)
            .OrderBy(date => date)
            .ToListAsync();
        FirstGap = Reachable.Any(member => member.OnCallRank is not null) ? null : CoveredUntil(now);
    }

    private DateTimeOffset CoveredUntil(DateTimeOffset now) =>
        Shifts
            .Where(row => row.IsReachable)
            .Select(row => row.Shift)
            .Aggregate(now, (end, shift) => shift.StartsAt <= end && shift.EndsAt > end ? shift.EndsAt : end);
}
