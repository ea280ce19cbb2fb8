using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PhqBot.Data.Entities;
using PhqBot.Features.Staff;
using SignInResult = Microsoft.AspNetCore.Identity.SignInResult;

namespace PhqBot.Edges.Pages.Account;

[EnableRateLimiting(RequestLimits.SignIns)]
internal sealed class SignInModel(SignInManager<StaffMember> signIn, UserManager<StaffMember> users, Passkeys passkeys)
    : StaffPage
{
    // The same words for every cause, so that they do not tell who has an account.
    private const string Refused =
        "That e-mail address and password do not match, or the account is locked. Five wrong tries lock it for 15 minutes.";

    [FromQuery]
    public string? ReturnUrl { get; set; }

    public bool NeedsCode { get; private set; }

    public bool NeedsPasskey { get; private set; }

    public bool OffersPasskey => passkeys.AreAvailable;

    private string Destination => Url.IsLocalUrl(ReturnUrl) ? ReturnUrl : "/clinic";

    public Task<IActionResult> OnPostAsync(string? email, string? password) =>
        TryAsync(async () =>
        {
            if (await users.FindByEmailAsync(InputParser.Tidy(email) ?? "") is { Disabled: false } member)
            {
                return await FinishAsync(
                    member,
                    await signIn.PasswordSignInAsync(
                        member,
                        password ?? "",
                        isPersistent: false,
                        lockoutOnFailure: true
                    ),
                    Refused
                );
            }

            // As slow as a real check.
            users.PasswordHasher.HashPassword(new() { Name = "" }, password ?? "");
            throw RefusalException.Of("", Refused);
        });

    public Task<IActionResult> OnPostCodeAsync(string? code) =>
        TryAsync(async () =>
        {
            var member = await signIn.GetTwoFactorAuthenticationUserAsync()
                is { Disabled: false, TwoFactorEnabled: true } waiting
                ? waiting
                : throw RefusalException.Of("", "That took too long. Sign in again.");
            NeedsCode = true;
            return await FinishAsync(
                member,
                await signIn.TwoFactorAuthenticatorSignInAsync(
                    StaffAccounts.Digits(code),
                    isPersistent: false,
                    rememberClient: false
                ),
                "That code is not right, or the account is locked."
            );
        });

    public async Task<IActionResult> OnPostPasskeyOptionsAsync() =>
        Content(await passkeys.RequestOptionsAsync(), "application/json");

    public Task<IActionResult> OnPostPasskeyAsync(string? credential) =>
        TryAsync(async () =>
        {
            var member = await passkeys.SignInAsync(credential);
            await Database.RecordAsync(member.Name, "Signed in with a passkey", Now, actorId: member.Id);
            return LocalRedirect(Destination);
        });

    public IActionResult OnGetProvider() =>
        Settings.Oidc.Authority is null
            ? NotFound()
            : Challenge(
                signIn.ConfigureExternalAuthenticationProperties(
                    StaffAuthentication.Sso,
                    Url.Page("SignIn", "Sso", new { ReturnUrl })
                ),
                StaffAuthentication.Sso
            );

    public Task<IActionResult> OnGetSsoAsync([FromServices] SingleSignOn sso) =>
        TryAsync(async () =>
        {
            const string NoAccount =
                "Single sign-on did not work, or you have no account here. Ask an admin to invite your work e-mail address.";
            var login = await signIn.GetExternalLoginInfoAsync() ?? throw RefusalException.Of("", NoAccount);
            return await sso.AdmitAsync(login) is { } member
                ? await FinishAsync(
                    member,
                    await signIn.ExternalLoginSignInAsync(
                        login.LoginProvider,
                        login.ProviderKey,
                        isPersistent: false,
                        bypassTwoFactor: false
                    ),
                    NoAccount
                )
                : throw RefusalException.Of("", NoAccount);
        });

    public async Task<IActionResult> OnPostOutAsync()
    {
        await signIn.SignOutAsync();
        return Done("You are signed out.");
    }

    private async Task<IActionResult> FinishAsync(StaffMember member, SignInResult result, string refusal)
    {
        if (result.RequiresTwoFactor)
        {
            NeedsCode = member.TwoFactorEnabled;
            NeedsPasskey = !member.TwoFactorEnabled;
            return Page();
        }

        await Database.RecordAsync(
            member.Name,
            result.Succeeded ? "Signed in" : "Was refused at sign-in",
            Now,
            actorId: member.Id
        );
        return result.Succeeded ? LocalRedirect(Destination) : throw RefusalException.Of("", refusal);
    }
}
