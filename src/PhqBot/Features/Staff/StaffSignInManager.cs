using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Staff;

/// <summary>Once someone has a passkey, as once they have an authenticator app, their password alone no longer signs them in.</summary>
internal sealed class StaffSignInManager(
    UserManager<StaffMember> users,
    IHttpContextAccessor context,
    IUserClaimsPrincipalFactory<StaffMember> claims,
    IOptions<IdentityOptions> options,
    ILogger<SignInManager<StaffMember>> log,
    IAuthenticationSchemeProvider schemes,
    IUserConfirmation<StaffMember> confirmation
) : SignInManager<StaffMember>(users, context, claims, options, log, schemes, confirmation)
{
    public override async Task<bool> IsTwoFactorEnabledAsync(StaffMember user) =>
        await base.IsTwoFactorEnabledAsync(user) || (await UserManager.GetPasskeysAsync(user)).Count > 0;
}
