using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Clinic.Admin;

internal sealed class MemberModel(UserManager<StaffMember> users, StaffAccounts accounts, OnCallRota onCall) : StaffPage
{
    [FromRoute]
    public Guid Id { get; set; }

    public StaffMember Member { get; private set; } = null!;

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostAsync(
        Role role,
        int? onCallRank,
        bool fullSummaryByEmail,
        bool fullSummaryInTeams,
        bool mayExport,
        bool disabled
    ) =>
        ChangeAsync(
            "Saved.",
            async db =>
            {
                // So there is always an admin left.
                RefusalException.ThrowIfAny(
                    (
                        "role",
                        Id != Me.Id || (role == Role.Admin && !disabled),
                        "You cannot disable or demote yourself. Another admin can."
                    ),
                    (
                        "onCallRank",
                        onCallRank is null or (>= 1 and <= 99),
                        "Enter a place from 1 to 99, or leave it empty."
                    ),
                    (
                        "onCallRank",
                        onCallRank is null || role != Role.FrontDesk,
                        "The front desk cannot be on call, since they cannot open an alert. Leave this empty."
                    ),
                    (
                        "mayExport",
                        !mayExport || role != Role.FrontDesk,
                        "The front desk cannot export, since they see no answers."
                    )
                );
                var member = await db.Users.GetAsync(Id);
                if ((disabled && !member.Disabled) || (role == Role.FrontDesk && member.IsClinical))
                {
                    // Ends their sessions and links for good, and stops notices that are still on their way to them.
                    member.SecurityStamp = Guid.NewGuid().ToString();
                    await StopNoticesAsync(
                        db,
                        [
                            .. onCall
                                .DestinationsOf(member)
                                .ExceptBy(onCall.ClinicWide.Select(shared => shared.Address), own => own.Address),
                        ]
                    );
                }

                if (role == Role.FrontDesk)
                {
                    // Old notices in Teams have a button that acknowledges.
                    member.TeamsAddress = null;
                    member.TeamsReference = null;
                }

                if (Settings.Staff.ExportNeedsPermission && mayExport != member.MayExport)
                {
                    member.MayExport = mayExport;
                    db.Record(
                        Me.Name,
                        mayExport ? $"Let {member.Name} export" : $"Stopped {member.Name} from exporting",
                        Now
                    );
                }

                member.Role = role;
                member.OnCallRank = onCallRank;
                member.Disabled = disabled;
                member.FullSummaryByEmail = fullSummaryByEmail;
                member.FullSummaryInTeams = fullSummaryInTeams;
                db.Wake(Signal.RotaChanged);
                member.ConcurrencyStamp = Guid.NewGuid().ToString();
                db.Record(
                    Me.Name,
                    $"Set the account of {member.Name}: {(disabled ? "disabled" : role.Name())}{(fullSummaryByEmail || fullSummaryInTeams ? ", with full summaries" : "")}",
                    Now
                );
            },
            "/clinic/admin/staff"
        );

    public Task<IActionResult> OnPostResetAsync() =>
        TryAsync(async () =>
        {
            await LoadAsync();
            var member = (await users.FindByIdAsync(Id.ToString()))!;
            return Done(StaffModel.LinkWords(Settings, member, await accounts.ResetAsync(member, Me.Name)));
        });

    protected override async Task LoadAsync() => Member = await Database.ReadAsync(db => db.Users.GetAsync(Id));

    /// <summary>The alerts that these were about go to the next person at once.</summary>
    private async Task StopNoticesAsync(ClinicDb db, List<Destination> destinations)
    {
        var addresses = destinations.ConvertAll(destination => destination.Address);
        var labels = destinations.ConvertAll(destination => destination.Label);
        var unsent = db.Outbox.Where(item => item.MessageId == null && addresses.Contains(item.Address));
        var waiting = await db.Alerts.Where(alert => unsent.Any(item => item.AlertId == alert.Id)).ToListAsync();
        waiting.ForEach(alert => alert.NotifyBy(Now));
        db.Wake(Signal.AlertDue);
        await unsent.ExecuteDeleteAsync();
        await db.FailingDestinations.Where(failing => labels.Contains(failing.Label)).ExecuteDeleteAsync();
    }
}
