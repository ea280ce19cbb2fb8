using System.Security.Claims;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Identity;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Staff;

/// <summary>
/// The provider says who someone is; only an invitation here lets them in. The first time they are matched by address,
/// and after that by the provider's own id. They are never told why they were refused, but the log and the audit log are.
/// </summary>
internal sealed partial class SingleSignOn(
    UserManager<StaffMember> users,
    Database database,
    TimeProvider clock,
    ILogger<SingleSignOn> log
)
{
    private const string TenantClaim = "http://schemas.microsoft.com/identity/claims/tenantid";
    private const string HomeClaim = "http://schemas.microsoft.com/identity/claims/identityprovider";
    private const string PersonalAccountsTenant = "9188040d-6c67-4c5b-b112-36a304b66dad";

    /// <returns>Null if they are refused.</returns>
    public async Task<StaffMember?> AdmitAsync(ExternalLoginInfo login)
    {
        if (await users.FindByLoginAsync(login.LoginProvider, login.ProviderKey) is { } known)
        {
            return known.Disabled ? await RefuseAsync(known.Name, "the account is disabled") : known;
        }

        var person = login.Principal;
        if ((person.FindFirstValue(ClaimTypes.Email) ?? EntraSignInName(person)) is not { } address)
        {
            return await RefuseAsync("Someone", "the provider sent no email claim");
        }

        if (bool.TryParse(person.FindFirstValue("email_verified"), out var isVerified) && !isVerified)
        {
            return await RefuseAsync(address, "the provider has not verified the address");
        }

        switch (await users.FindByEmailAsync(address))
        {
            case null:
                return await RefuseAsync(address, "nobody was invited at the address");
            case { Disabled: true } disabled:
                return await RefuseAsync(disabled.Name, "the account is disabled");
            case var taken when (await users.GetLoginsAsync(taken)).Count > 0:
                return await RefuseAsync(address, "the account is linked to someone else at the provider");
            case var invited:
                StaffAccounts.ThrowIfFailed(await users.AddLoginAsync(invited, login));
                return invited;
        }
    }

    /// <summary>Only the codes are kept from what the provider said, since anyone can put words in that request.</summary>
    public void NoteFailure(Exception? fault)
    {
        var codes = ErrorCodes().Matches(fault?.Message ?? "").Select(code => code.Value).Distinct().Take(4);
        LogFailed(string.Join(", ", codes.DefaultIfEmpty(fault?.GetBaseException().GetType().Name)));
    }

    /// <summary>
    /// Entra sends no email claim for an account with no mailbox. A member's sign-in name can stand in, since only the
    /// tenant's admins set it. That is not so of a guest's, nor at providers where people choose their own.
    /// </summary>
    private static string? EntraSignInName(ClaimsPrincipal person)
    {
        if (person.FindFirst(TenantClaim) is not { Value: not PersonalAccountsTenant } tenant)
        {
            return null;
        }

        var isFromTenant = tenant.Issuer.Contains($"/{tenant.Value}/", StringComparison.OrdinalIgnoreCase);
        var isGuest = person.FindFirstValue(HomeClaim) is { } home && home != tenant.Issuer;
        return isFromTenant && !isGuest
            ? person.FindFirstValue("preferred_username") ?? person.FindFirstValue(ClaimTypes.Upn)
            : null;
    }

    private async Task<StaffMember?> RefuseAsync(string who, string reason)
    {
        LogRefused(reason);
        await database.RecordAsync(
            StorableText.Text(who),
            $"Was refused at single sign-on: {reason}",
            clock.GetUtcNow()
        );
        return null;
    }

    [GeneratedRegex(@"\b(AADSTS\d{1,8}|IDX\d{5}|access_denied|(invalid|unauthorized)_(client|grant|scope|request))\b")]
    private static partial Regex ErrorCodes();

    [LoggerMessage(LogLevel.Warning, "Single sign-on refused someone: {Reason}. The audit log says who.")]
    private partial void LogRefused(string reason);

    [LoggerMessage(
        LogLevel.Warning,
        "Single sign-on failed ({Codes}). If it fails for everyone, look at the Oidc settings."
    )]
    private partial void LogFailed(string codes);
}
