using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PhqBot.Data.Entities;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Account;

/// <summary>Asks for a password link, or takes one.</summary>
[EnableRateLimiting(RequestLimits.SignIns)]
internal sealed class PasswordModel(UserManager<StaffMember> users, StaffAccounts accounts) : StaffPage
{
    private const string SignInPath = "/clinic/sign-in";

    [FromQuery]
    public Guid Account { get; set; }

    [FromQuery]
    public string? Token { get; set; }

    public async Task<IActionResult> OnPostForgotAsync(string? email)
    {
        if (
            Settings.Mail.IsSet
            && await users.FindByEmailAsync(InputParser.Tidy(email) ?? "") is { Disabled: false } member
        )
        {
            await accounts.SendPasswordLinkAsync(member);
        }

        return Done("If that address has an account, a link is on its way to it.", SignInPath);
    }

    public Task<IActionResult> OnPostAsync(string? password) =>
        TryAsync(async () =>
        {
            var member = await users.FindByIdAsync(Account.ToString());
            StaffAccounts.ThrowIfFailed(
                member is { Disabled: false }
                    ? await users.ResetPasswordAsync(member, Token ?? "", password ?? "")
                    : IdentityResult.Failed(users.ErrorDescriber.InvalidToken())
            );
            StaffAccounts.ThrowIfFailed(await users.SetLockoutEndDateAsync(member!, null));
            await Database.RecordAsync(member!.Name, "Set their password from a link", Now, actorId: member.Id);
            return Done("Your password is set. Sign in with it.", SignInPath);
        });
}
