using Microsoft.AspNetCore.Mvc;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Clinic.Admin;

internal sealed class StaffModel(StaffAccounts accounts) : StaffPage
{
    private HashSet<Guid> _withPasskeys = [];

    public static IEnumerable<(string, string)> Roles =>
        [
            (nameof(Role.Clinician), "Clinician"),
            (nameof(Role.Admin), "Admin: also manages staff, programs and data"),
            (nameof(Role.FrontDesk), "Front desk: enrols and invites, sees no answers"),
        ];

    public IReadOnlyList<StaffMember> Members { get; private set; } = [];

    public string SignInOf(StaffMember member) =>
        member switch
        {
            { Disabled: true } => "Disabled",
            _ when _withPasskeys.Contains(member.Id) => member.TwoFactorEnabled ? "Passkey or app" : "Passkey",
            _ when member.LockoutEnd > Now => "Locked for now",
            { PasswordHash: null } => "No password set",
            { TwoFactorEnabled: true } => "Password and app",
            _ => "Password",
        };

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostAsync(string? name, string? email, Role role) =>
        TryAsync(async () =>
        {
            var member = await accounts.CreateAsync(name, email, role, password: null, Me.Name);
            return Done(LinkWords(Settings, member, await accounts.SendPasswordLinkAsync(member)));
        });

    public static string LinkWords(AppSettings settings, StaffMember member, string link) =>
        settings.Mail.IsSet
            ? $"A link to choose a password is on its way to {member.Email}."
            : $"Give {member.Name} this link to choose a password. It works once, for two days: {link}";

    protected override async Task LoadAsync()
    {
        await using var db = Database.Open();
        Members = await db.Users.OrderBy(member => member.Disabled).ThenBy(member => member.Name).ToListAsync();
        _withPasskeys = await db.UserPasskeys.Select(passkey => passkey.UserId).ToHashSetAsync();
    }
}
