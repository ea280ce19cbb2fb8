using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using PhqBot.Common.Settings;

namespace PhqBot.Tests.Staff;

public class SingleSignOnTests
{
    private const string Tenant = "11111111-2222-3333-4444-555555555555";
    private const string Email = StaffClient.Email;

    [Fact]
    public async Task Only_the_invited_get_in_and_each_refusal_is_recorded_with_its_reason()
    {
        await using var provider = await Provider.StartAsync("");

        await provider.RefusesAsync("nobody was invited", ("sub", "a"), ("email", "stranger@example.org"));
        await provider.RefusesAsync("not verified", ("sub", "b"), ("email", Email), ("email_verified", false));
        await provider.RefusesAsync("no email claim", ("sub", "b"), ("preferred_username", Email), ("tid", Tenant));
        await provider.AdmitsAsync(("sub", "c"), ("email", Email), ("email_verified", true));
        await provider.RefusesAsync("linked to someone else", ("sub", "d"), ("email", Email));
        await provider.AdmitsAsync(("sub", "c"), ("email", "renamed@example.org"));

        Assert.DoesNotContain(provider.Clinic.Log, line => line.Contains("@example.org"));
    }

    [Fact]
    public async Task An_Entra_member_with_no_mailbox_is_known_by_sign_in_name_but_a_guest_is_not()
    {
        await using var provider = await Provider.StartAsync($"/{Tenant}/v2.0");
        (string, object)[] entra = [("tid", Tenant), ("preferred_username", Email.ToUpperInvariant())];

        await provider.RefusesAsync("no email claim", [.. entra, ("sub", "a"), ("idp", "https://elsewhere.example/")]);
        await provider.RefusesAsync("nobody was invited", [.. entra, ("sub", "b"), ("email", "other@example.org")]);
        await provider.AdmitsAsync([.. entra, ("sub", "c")]);
    }

    [Fact]
    public async Task It_counts_as_multi_factor_only_if_the_clinic_says_so_and_a_password_still_does_not()
    {
        const string Asked = "asks for more than a password";
        await using var provider = await Provider.StartAsync("");
        var settings = provider.Clinic.Get<AppSettings>().Staff;
        (string, object)[] claims = [("sub", "a"), ("email", Email)];
        using var staff = new StaffClient(provider.Clinic);

        settings.RequireMultiFactor = true;
        Assert.Contains(Asked, await provider.SignInAsync(claims));
        settings.SsoIsMultiFactor = true;
        Assert.Contains("No open alerts", await provider.SignInAsync(claims));
        Assert.Contains(Asked, await staff.SignInAsync(Email, StaffClient.Password));
    }

    [Fact]
    public async Task An_expired_secret_is_logged_by_its_code()
    {
        await using var provider = await Provider.StartAsync("");
        provider.TokenRefusal = Results.BadRequest(
            new { error = "invalid_client", error_description = "AADSTS7000222: The secret has expired." }
        );

        Assert.Contains("did not work", await provider.SignInAsync([]));
        Assert.Contains(provider.Clinic.Log, line => line.Contains("failed (invalid_client, AADSTS7000222)"));
    }

    /// <summary>A clinic with one invited member, and the identity provider that it trusts.</summary>
    private sealed class Provider(TestClinic clinic, string issuer) : IAsyncDisposable
    {
        private readonly SigningKey _key = new();
        private Dictionary<string, object> _claims = [];

        public TestClinic Clinic => clinic;

        public IResult? TokenRefusal { get; set; }

        public static async Task<Provider> StartAsync(string path)
        {
            var clinic = await new TestClinic { Live = true }.RunAsync(
                ("Oidc:Authority", "{outside}" + path),
                ("Oidc:ClientId", "phqbot"),
                ("Oidc:ClientSecret", "secret")
            );
            await StaffClient.AddAccountAsync(clinic);
            var provider = new Provider(clinic, clinic.Outside.Url + path);
            clinic.Outside.Answer = provider.Answer;
            return provider;
        }

        public async Task<string> SignInAsync((string Name, object Value)[] claims)
        {
            _claims = claims.ToDictionary();
            using var browser = new StaffClient(clinic);
            return await browser.GetAsync("/clinic/sign-in?handler=Provider");
        }

        public async Task AdmitsAsync(params (string, object)[] claims) =>
            Assert.Contains("Sign out", await SignInAsync(claims));

        public async Task RefusesAsync(string reason, params (string, object)[] claims)
        {
            Assert.Contains("no account here", await SignInAsync(claims));
            Assert.Contains(reason, clinic.Log.Last(line => line.Contains("Single sign-on")));
            Assert.True(await clinic.ReadAsync(db => db.Audit.AnyAsync(entry => entry.Action.Contains(reason))));
        }

        public ValueTask DisposeAsync() => clinic.DisposeAsync();

        private IResult Answer(Received request)
        {
            var url = new Uri(clinic.Outside.Url + request.Path);
            var query = QueryHelpers.ParseQuery(url.Query);
            switch (url.Segments[^1])
            {
                case "authorize":
                    _claims["nonce"] = query["nonce"].ToString();
                    return Results.Redirect($"{query["redirect_uri"]}?code=1&state={query["state"]}");
                case "token":
                    return TokenRefusal
                        ?? Results.Json(
                            new
                            {
                                access_token = "a",
                                token_type = "Bearer",
                                id_token = _key.Token(issuer, "phqbot", _claims),
                            }
                        );
                case "keys":
                    return Results.Json(_key.PublicSet);
                default:
                    return Results.Json(
                        new
                        {
                            issuer,
                            authorization_endpoint = $"{issuer}/authorize",
                            token_endpoint = $"{issuer}/token",
                            jwks_uri = $"{issuer}/keys",
                        }
                    );
            }
        }
    }
}
