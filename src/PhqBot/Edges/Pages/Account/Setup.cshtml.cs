using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PhqBot.Data.Entities;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Account;

[EnableRateLimiting(RequestLimits.SignIns)]
internal sealed class SetupModel(StaffAccounts accounts, SignInManager<StaffMember> signIn) : StaffPage
{
    [FromQuery]
    public string? Token { get; set; }

    public bool IsOpen { get; private set; }

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostAsync(string? name, string? email, string? password) =>
        TryAsync(async () =>
        {
            RefusalException.ThrowIfAny(("", await accounts.IsSetupOpenAsync(Token), "No account was created."));
            await signIn.SignInAsync(
                await accounts.CreateAsync(name, email, Role.Admin, password ?? "", actor: null),
                isPersistent: false
            );
            return Done("Your account is ready. These steps make PhqBot ready for patients.", "/clinic/admin/setup");
        });

    protected override async Task LoadAsync() => IsOpen = await accounts.IsSetupOpenAsync(Token);
}
