using System.Security.Claims;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using PhqBot.Data.Entities;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Clinic;

internal sealed class AccountModel(UserManager<StaffMember> users, SignInManager<StaffMember> signIn, Passkeys passkeys)
    : StaffPage
{
    /// <summary>Set while an authenticator is being added.</summary>
    public (string Key, string Picture)? Authenticator { get; private set; }

    public IReadOnlyList<UserPasskeyInfo> MyPasskeys { get; private set; } = [];

    public bool OffersPasskey => passkeys.AreAvailable;

    public Task OnGetAsync() => LoadAsync();

    public async Task<IActionResult> OnPostPasskeyOptionsAsync() =>
        Content(await passkeys.CreationOptionsAsync(Me), "application/json");

    public Task<IActionResult> OnPostPasskeyAsync(string? credential, string? passkeyName) =>
        SecureAsync("Added a passkey", member => passkeys.AddAsync(member, credential, passkeyName));

    public Task<IActionResult> OnPostRemovePasskeyAsync(string? passkey) =>
        SecureAsync("Removed a passkey", async member =>
        {
            var all = await users.GetPasskeysAsync(member);
            var chosen = all.FirstOrDefault(known => Convert.ToHexString(known.CredentialId) == passkey)
                ?? throw RefusalException.Conflict("That passkey has already been removed.");
            RefuseIfLastFactor(hasAnother: member.TwoFactorEnabled || all.Count > 1);
            StaffAccounts.ThrowIfFailed(await users.RemovePasskeyAsync(member, chosen.CredentialId));
            return await users.UpdateSecurityStampAsync(member);
        });

    public Task<IActionResult> OnPostAlertsAsync(bool alertByEmail, string? alertPhone) =>
        EditAsync("Saved.", "Changed how they are told of alerts", member =>
        {
            var number = alertPhone is null
                ? null
                : Phones.Parse(alertPhone, Settings.Clinic.Country)
                    ?? throw RefusalException.Of("alertPhone", "Enter a whole phone number with its area code.");
            member.AlertByEmail = alertByEmail;
            member.AlertPhone = number;
        });

    public async Task<IActionResult> OnPostLinkTeamsAsync() =>
        Done(
            $"Send this to the bot in a private Teams chat, within a day: {await Database.WriteAsync(db => Task.FromResult(TeamsLinkCode.Issue(db, null, Me.Id, Now)))}"
        );

    public Task<IActionResult> OnPostUnlinkTeamsAsync() =>
        EditAsync("Your Teams chat is no longer linked.", "Unlinked their Teams chat", member =>
            (member.TeamsAddress, member.TeamsReference) = (null, null)
        );

    public Task<IActionResult> OnPostPasswordAsync(string? current, string? password) =>
        SecureAsync("Changed their password", member =>
            users.ChangePasswordAsync(member, current ?? "", password ?? "")
        );

    public Task<IActionResult> OnPostAddAuthenticatorAsync() =>
        TryAsync(async () =>
        {
            RefusalException.ThrowIfAny(("", !Me.TwoFactorEnabled, "Turn off the authenticator that you have first."));
            var member = (await users.FindByIdAsync(Me.Id.ToString()))!;
            StaffAccounts.ThrowIfFailed(await users.ResetAuthenticatorKeyAsync(member));
            await KeepThisSessionAsync(member);
            await ShowKeyAsync(member);
            await LoadAsync();
            return Page();
        });

    public Task<IActionResult> OnPostAuthenticatorAsync(string? code) =>
        SecureAsync(
            Me.TwoFactorEnabled ? "Turned off their authenticator" : "Turned on their authenticator",
            async member =>
            {
                if (
                    await users.VerifyTwoFactorTokenAsync(
                        member,
                        TokenOptions.DefaultAuthenticatorProvider,
                        StaffAccounts.Digits(code)
                    )
                )
                {
                    if (member.TwoFactorEnabled)
                    {
                        RefuseIfLastFactor(hasAnother: (await users.GetPasskeysAsync(member)).Count > 0);
                    }

                    return await users.SetTwoFactorEnabledAsync(member, !member.TwoFactorEnabled);
                }

                await ShowKeyAsync(member);
                throw RefusalException.Of(
                    "code",
                    "That code is not right. Enter the six digits that the app shows now."
                );
            }
        );

    protected override async Task LoadAsync() => MyPasskeys = [.. await users.GetPasskeysAsync(Me)];

    private void RefuseIfLastFactor(bool hasAnother) =>
        RefusalException.ThrowIfAny(
            (
                "",
                hasAnother || !Settings.Staff.RequireMultiFactor,
                "Your clinic asks for more than a password. Add a passkey or an authenticator app before you remove this one."
            )
        );

    private Task KeepThisSessionAsync(StaffMember member) =>
        signIn.SignInAsync(member, isPersistent: false, User.FindFirstValue(ClaimTypes.AuthenticationMethod));

    private Task<IActionResult> EditAsync(string done, string action, Action<StaffMember> edit) =>
        ChangeAsync(done, async db =>
        {
            edit(await db.Users.GetAsync(Me.Id));
            db.Record(Me.Name, action, Now);
        });

    /// <summary>These changes end every other session of this account, and keep this one.</summary>
    private Task<IActionResult> SecureAsync(string action, Func<StaffMember, Task<IdentityResult>> change) =>
        TryAsync(async () =>
        {
            var member = (await users.FindByIdAsync(Me.Id.ToString()))!;
            StaffAccounts.ThrowIfFailed(await change(member));
            await KeepThisSessionAsync(member);
            await Database.RecordAsync(Me.Name, action, Now);
            return Done("Saved. You are signed out everywhere else.");
        });

    private async Task ShowKeyAsync(StaffMember member)
    {
        if (!member.TwoFactorEnabled && await users.GetAuthenticatorKeyAsync(member) is { } key)
        {
            var link = $"otpauth://totp/PhqBot:{Uri.EscapeDataString(member.Email!)}?secret={key}&issuer=PhqBot";
            Authenticator = (key, QrCode.Of(link, pixelsPerSquare: 4));
        }
    }
}
