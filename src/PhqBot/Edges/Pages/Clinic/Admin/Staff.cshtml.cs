using Microsoft.AspNetCore.Mvc;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Clinic.Admin;

internal sealed class StaffModel(StaffAccounts accounts) : StaffPage
{
    public static IEnumerable<(string, string)> Roles =>
        [(nameof(Role.Clinician), "Clinician"), (nameof(Role.Admin), "Admin: also manages staff, programs and data")];

    public IReadOnlyList<StaffMember> Members { get; private set; } = [];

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

    protected override async Task LoadAsync() =>
        Members = await Database.ReadAsync(db =>
            db.Users.OrderBy(member => member.Disabled).ThenBy(member => member.Name).ToListAsync()
        );
}
