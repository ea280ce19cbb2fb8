using Microsoft.AspNetCore.Identity;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Staff;

/// <summary>Adds passkeys and checks them. Each must verify its holder, by PIN or fingerprint, so it is two factors by itself.</summary>
internal sealed class Passkeys(SignInManager<StaffMember> signIn, UserManager<StaffMember> users, PublicAddress address)
{
    private const int LongestName = 60;

    /// <summary>Browsers allow them only for a host name, over HTTPS or on localhost.</summary>
    public bool AreAvailable =>
        new Uri(address.Root)
            is { HostNameType: UriHostNameType.Dns }
                and ({ Scheme: "https" } or { Host: "localhost" });

    /// <summary>Tied to the public address, and never to the Host header that a proxy passes on.</summary>
    public static IdentityPasskeyOptions OptionsFor(PublicAddress address)
    {
        var site = new Uri(address.Root);
        return new()
        {
            ServerDomain = site.IdnHost,
            UserVerificationRequirement = "required",
            ResidentKeyRequirement = "required",
            ValidateOrigin = asked =>
                ValueTask.FromResult(
                    !asked.CrossOrigin
                        && Uri.TryCreate(asked.Origin, UriKind.Absolute, out var origin)
                        && origin == site
                ),
        };
    }

    public Task<string> CreationOptionsAsync(StaffMember member) =>
        signIn.MakePasskeyCreationOptionsAsync(
            new()
            {
                Id = member.Id.ToString(),
                Name = member.Email!,
                DisplayName = member.Name,
            }
        );

    /// <summary>For no account in particular, so that asking does not tell who has one.</summary>
    public Task<string> RequestOptionsAsync() => signIn.MakePasskeyRequestOptionsAsync(null);

    /// <summary>Also ends the member's sessions, which may have begun with a password alone.</summary>
    public async Task<IdentityResult> AddAsync(StaffMember member, string? credential, string? name)
    {
        name = InputParser.Tidy(name) ?? "Passkey";
        RefusalException.ThrowIfAny(
            ("passkeyName", name.Length <= LongestName, $"Enter a name of up to {LongestName} characters.")
        );
        var result = await CheckAsync(credential, signIn.PerformPasskeyAttestationAsync);
        if (!result.Succeeded || result.UserEntity.Id != member.Id.ToString())
        {
            throw RefusalException.Of("", $"The passkey was not accepted. Try again, at {address.Root}.");
        }

        result.Passkey.Name = name;
        StaffAccounts.ThrowIfFailed(await users.AddOrUpdatePasskeyAsync(member, result.Passkey));
        return await users.UpdateSecurityStampAsync(member);
    }

    /// <summary>Wrong passwords do not lock a passkey out, or a stranger could keep whoever is on call from an alert.</summary>
    /// <returns>The member who has been signed in.</returns>
    public async Task<StaffMember> SignInAsync(string? credential)
    {
        var result = await CheckAsync(credential, signIn.PerformPasskeyAssertionAsync);
        if (!result.Succeeded || result.User.Disabled)
        {
            throw RefusalException.Of(
                "",
                "That passkey does not open an account here. Ask an admin to reset your sign-in."
            );
        }

        // Stores its counter, by which a cloned key is noticed.
        StaffAccounts.ThrowIfFailed(await users.AddOrUpdatePasskeyAsync(result.User, result.Passkey));
        await signIn.SignInAsync(result.User, isPersistent: false);
        return result.User;
    }

    private static async Task<T> CheckAsync<T>(string? credential, Func<string, Task<T>> check)
    {
        if (string.IsNullOrEmpty(credential))
        {
            throw RefusalException.Of("", "Passkeys need a recent browser, with JavaScript on.");
        }

        try
        {
            return await check(credential);
        }
        catch (InvalidOperationException)
        {
            // Identity's only sign that the challenge has expired.
            throw RefusalException.Of("", "That took too long. Try again.");
        }
    }
}
