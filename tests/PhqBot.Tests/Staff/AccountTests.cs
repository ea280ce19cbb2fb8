using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using PhqBot.Data.Entities;
using PhqBot.Features.Staff;

namespace PhqBot.Tests.Staff;

public class AccountTests
{
    private const string SignedIn = "Sign out";

    [Fact]
    public async Task An_invitation_sets_a_password_once_and_five_wrong_tries_lock_it_until_a_reset()
    {
        using var mail = new Mailbox();
        await using var clinic = await TestClinic.StartAsync(mail.Settings);
        using var admin = await StaffClient.NewAsync(clinic);
        using var newcomer = new StaffClient(clinic);
        const string Email = "theo@example.org";
        async Task<string> LinkAsync()
        {
            await clinic.SettleAsync();
            return Regex.Match(mail.To(Email)[^1].TextBody!, @"http\S+").Value;
        }

        await admin.PostAsync("/clinic/admin/staff", ("name", "Theo Brandt"), ("email", Email), ("role", "Clinician"));
        Assert.Contains(
            "Your password is set",
            await newcomer.PostAsync(await LinkAsync(), ("password", "first long password"))
        );
        Assert.Contains(
            "already used",
            await newcomer.PostAsync(await LinkAsync(), ("password", "another long password"))
        );
        for (var tries = 0; tries < 5; tries++)
        {
            await newcomer.SignInAsync(Email, "wrong");
        }

        Assert.DoesNotContain(SignedIn, await newcomer.SignInAsync(Email, "first long password"));
        await newcomer.PostAsync("/clinic/password?handler=Forgot", ("email", Email));
        await newcomer.PostAsync(await LinkAsync(), ("password", "second long password"));
        Assert.Contains(SignedIn, await newcomer.SignInAsync(Email, "second long password"));
    }

    [Fact]
    public async Task Disabling_ends_access_at_once_and_a_page_refreshing_itself_does_not_keep_a_session_alive()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var admin = await StaffClient.NewAsync(clinic);
        using var leaver = await StaffClient.NewAsync(clinic, "Theo Brandt", Role.Clinician);
        var ids = await clinic.ReadAsync(db =>
            db.Users.OrderBy(member => member.Name).Select(member => member.Id).ToListAsync()
        );

        Assert.Contains(
            "cannot disable",
            await admin.PostAsync($"/clinic/admin/staff/{ids[0]}", ("role", "Admin"), ("disabled", true))
        );
        await admin.PostAsync($"/clinic/admin/staff/{ids[1]}", ("role", "Clinician"), ("disabled", true));
        Assert.DoesNotContain(SignedIn, await leaver.GetAsync("/clinic"));
        Assert.DoesNotContain(
            SignedIn,
            await leaver.SignInAsync(StaffClient.EmailOf("Theo Brandt"), StaffClient.Password)
        );

        foreach (var (isBackground, staysIn) in new[] { (false, true), (false, true), (true, true), (true, false) })
        {
            clinic.Clock.Advance(TimeSpan.FromMinutes(15));
            admin.Http.DefaultRequestHeaders.Remove(StaffAuthentication.BackgroundHeader);
            admin.Http.DefaultRequestHeaders.Add(isBackground ? StaffAuthentication.BackgroundHeader : "Other", "1");
            Assert.Equal(staysIn, (await admin.GetAsync("/clinic")).Contains(SignedIn, StringComparison.Ordinal));
        }
    }

    [Fact]
    public async Task Signing_out_ends_a_copied_cookie_and_a_reset_ends_the_old_password()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var admin = await StaffClient.NewAsync(clinic);
        var theo = await StaffClient.AddAccountAsync(clinic, "Theo Brandt");
        using var other = new StaffClient(clinic);
        using var copy = new HttpClient(new SocketsHttpHandler { UseCookies = false })
        {
            BaseAddress = new(clinic.Url),
        };
        await admin.PostAsync($"/clinic/admin/staff/{theo}?handler=Reset");
        Assert.DoesNotContain(
            SignedIn,
            await other.SignInAsync(StaffClient.EmailOf("Theo Brandt"), StaffClient.Password)
        );
        Assert.DoesNotContain(SignedIn, await other.SignInAsync("\uFFFE", "a"));
        copy.DefaultRequestHeaders.Add(
            "Cookie",
            (await admin.Http.GetAsync("/clinic"))
                .Headers.GetValues("Set-Cookie")
                .Single(cookie => cookie.StartsWith("phqbot-staff", StringComparison.Ordinal))
                .Split(';')[0]
        );
        Assert.Contains(SignedIn, await copy.GetStringAsync("/clinic"));

        await admin.PostAsync("/clinic/sign-in?handler=Out");

        Assert.DoesNotContain(SignedIn, await copy.GetStringAsync("/clinic"));
    }

    [Fact]
    public async Task With_an_authenticator_the_password_alone_opens_nothing()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        using var later = new StaffClient(clinic);
        var key = Regex
            .Match(await staff.PostAsync("/clinic/account?handler=AddAuthenticator"), "id=\"key\">(\\w+)")
            .Groups[1]
            .Value;
        Assert.Contains("not right", await staff.PostAsync("/clinic/account?handler=Authenticator", ("code", "abc")));
        Assert.Contains(
            "On. Signing in asks",
            await staff.PostAsync("/clinic/account?handler=Authenticator", ("code", CodeFor(key)))
        );

        Assert.Contains(
            "Code from your authenticator",
            await later.SignInAsync(StaffClient.Email, StaffClient.Password)
        );
        Assert.DoesNotContain(SignedIn, await later.GetAsync("/clinic"));
        Assert.Contains("not right", await later.PostAsync("/clinic/sign-in?handler=Code", ("code", "12345")));
        Assert.Contains(SignedIn, await later.PostAsync("/clinic/sign-in?handler=Code", ("code", CodeFor(key))));
    }

    [Fact]
    public async Task Where_a_second_factor_is_required_it_must_be_added_first_and_cannot_be_taken_away()
    {
        await using var clinic = await TestClinic.StartAsync(("Staff:RequireMultiFactor", "true"));
        using var staff = await StaffClient.NewAsync(clinic);
        Assert.Contains("asks for more than a password", await staff.GetAsync("/clinic/patients"));

        var setUp = await staff.PostAsync("/clinic/account?handler=AddAuthenticator");
        var key = Regex.Match(setUp, "id=\"key\">(\\w+)").Groups[1].Value;
        Assert.Contains("asks for more than a password", await staff.GetAsync("/clinic/patients"));
        await staff.PostAsync("/clinic/account?handler=Authenticator", ("code", CodeFor(key)));

        Assert.Contains("No patients yet", await staff.GetAsync("/clinic/patients"));
        Assert.Contains(
            "before you remove this one",
            await staff.PostAsync("/clinic/account?handler=Authenticator", ("code", CodeFor(key)))
        );
    }

    /// <summary>RFC 6238, as an authenticator app works it out.</summary>
    private static string CodeFor(string base32)
    {
        var bits = string.Concat(
            base32.Select(letter =>
                Convert.ToString("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".IndexOf(letter), 2).PadLeft(5, '0')
            )
        );
        var step = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(step, DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 30);
#pragma warning disable CA5350 // The RFC's own algorithm.
        var hash = HMACSHA1.HashData(
            bits.Chunk(8).Select(octet => Convert.ToByte(new string(octet), 2)).ToArray(),
            step
        );
#pragma warning restore CA5350
        return $"{(BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(hash[^1] & 15)) & int.MaxValue) % 1_000_000:D6}";
    }
}
