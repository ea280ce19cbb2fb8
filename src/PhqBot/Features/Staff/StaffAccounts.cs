using Microsoft.AspNetCore.Identity;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Staff;

/// <summary>Creates staff accounts, and the one-time links that set their passwords. There is never a default password.</summary>
internal sealed class StaffAccounts(
    UserManager<StaffMember> users,
    Database database,
    Signer signer,
    PublicAddress address,
    AppSettings settings,
    TimeProvider clock
)
{
    private const string SetupPurpose = "first-account";

    public static void ThrowIfFailed(IdentityResult result)
    {
        if (result.Errors.FirstOrDefault() is { } error)
        {
            throw error.Code switch
            {
                ['P', 'a', 's', 's', ..] when error.Code != "PasswordMismatch" => RefusalException.Of(
                    "password",
                    $"Choose a password of at least {StaffAuthentication.ShortestPassword} varied characters. A few words work well."
                ),
                "PasswordMismatch" => RefusalException.Of("current", "That is not your current password."),
                "InvalidToken" => RefusalException.Of(
                    "",
                    "This link has expired or was already used. Ask for a new one."
                ),
                "DuplicateUserName" or "DuplicateEmail" => RefusalException.Of(
                    "email",
                    "Someone already has an account with this e-mail address."
                ),
                "InvalidUserName" or "InvalidEmail" => RefusalException.Of(
                    "email",
                    "Enter an e-mail address, such as name@example.org."
                ),
                _ => RefusalException.Conflict("Someone else has just changed this account. Try again."),
            };
        }
    }

    public static string Digits(string? code) => string.Concat((code ?? "").Where(char.IsAsciiDigit));

    /// <summary>Null once there is an account.</summary>
    public async Task<string?> SetupLinkAsync() =>
        await users.Users.AnyAsync()
            ? null
            : address.Of(
                $"/clinic/setup?token={signer.Sign(SetupPurpose, BitConverter.GetBytes((clock.GetUtcNow() + StaffAuthentication.LinkLife).ToUnixTimeSeconds()))}"
            );

    public async Task<bool> IsSetupOpenAsync(string? token) =>
        signer.Verify(SetupPurpose, token) is { } expiry
        && BitConverter.ToInt64(expiry) > clock.GetUtcNow().ToUnixTimeSeconds()
        && !await users.Users.AnyAsync();

    /// <param name="password">Null for an invitation.</param>
    /// <param name="actor">Null for the first account, which creates itself.</param>
    public async Task<StaffMember> CreateAsync(string? name, string? email, Role role, string? password, string? actor)
    {
        email = InputParser.Tidy(email);
        RefusalException.ThrowIfAny(
            ("name", InputParser.Tidy(name)?.Length <= 100, "Enter a name of up to 100 characters."),
            (
                "email",
                MimeKit.MailboxAddress.TryParse(email ?? "", out var mailbox) && mailbox.Address == email,
                "Enter an e-mail address, such as name@example.org."
            )
        );
        var member = new StaffMember
        {
            Id = Ids.New(),
            Name = InputParser.Tidy(name)!,
            UserName = email,
            Email = email,
            Role = role,
        };
        ThrowIfFailed(password is null ? await users.CreateAsync(member) : await users.CreateAsync(member, password));
        await database.RecordAsync(
            actor ?? member.Name,
            $"Created the account of {member.Name} ({role.Name()})",
            clock.GetUtcNow()
        );
        return member;
    }

    /// <summary>For someone who has lost their password, authenticator or passkey. It signs them out everywhere, and their old password stops working.</summary>
    public async Task<string> ResetAsync(StaffMember member, string actor)
    {
        ThrowIfFailed(await users.RemovePasswordAsync(member));
        ThrowIfFailed(await users.SetTwoFactorEnabledAsync(member, false));
        foreach (var login in await users.GetLoginsAsync(member))
        {
            ThrowIfFailed(await users.RemoveLoginAsync(member, login.LoginProvider, login.ProviderKey));
        }

        foreach (var passkey in await users.GetPasskeysAsync(member))
        {
            ThrowIfFailed(await users.RemovePasskeyAsync(member, passkey.CredentialId));
        }

        await database.RecordAsync(actor, $"Reset the sign-in of {member.Name}", clock.GetUtcNow());
        return await SendPasswordLinkAsync(member);
    }

    /// <summary>A link that sets the password once. It is also e-mailed, if mail is set up.</summary>
    public async Task<string> SendPasswordLinkAsync(StaffMember member)
    {
        var link = address.Of(
            $"/clinic/password?account={member.Id}&token={Uri.EscapeDataString(await users.GeneratePasswordResetTokenAsync(member))}"
        );
        if (settings.Mail.IsSet)
        {
            var body =
                $"Choose your password for PhqBot at {settings.Clinic.DisplayName}:\n\n{link}\n\nThe link works once, for two days. If you did not expect it, you need do nothing.";
            await database.WriteAsync(db =>
            {
                db.Send(
                    new(clock.GetUtcNow())
                    {
                        Carrier = Carrier.Email,
                        Address = member.Email!,
                        Lane = $"account:{member.Id:N}",
                        Label = $"{member.Name} by e-mail",
                        Subject = "Choose your PhqBot password",
                        Body = body,
                        Urgency = Urgency.Reply,
                    }
                );
                return Task.CompletedTask;
            });
        }

        return link;
    }
}
