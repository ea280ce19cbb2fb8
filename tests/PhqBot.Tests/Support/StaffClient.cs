using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using PhqBot.Data;
using PhqBot.Data.Entities;
using PhqBot.Features.Staff;

namespace PhqBot.Tests.Support;

/// <summary>A staff member using the pages over plain HTTP, forms and cookies included, where a browser would add nothing.</summary>
internal sealed partial class StaffClient(TestClinic clinic) : IDisposable
{
    public const string Email = "noor.haddad@example.org";
    public const string Password = "amber lantern window";

    public HttpClient Http { get; } = new() { BaseAddress = new(clinic.Url) };

    public static async Task<Guid> AddAccountAsync(
        TestClinic clinic,
        string name = "Noor Haddad",
        Role role = Role.Admin,
        Action<StaffMember>? edit = null
    )
    {
        await using var scope = clinic.App.Services.CreateAsyncScope();
        var id = (
            await scope
                .ServiceProvider.GetRequiredService<StaffAccounts>()
                .CreateAsync(name, EmailOf(name), role, Password, "test")
        ).Id;
        await clinic.Database.WriteAsync(async db => (edit ?? (_ => { }))(await db.Users.GetAsync(id)));
        return id;
    }

    public static async Task<string?> SetupLinkAsync(TestClinic clinic)
    {
        await using var scope = clinic.App.Services.CreateAsyncScope();
        return await scope.ServiceProvider.GetRequiredService<StaffAccounts>().SetupLinkAsync();
    }

    public static string EmailOf(string name) => $"{name.ToLowerInvariant().Replace(' ', '.')}@example.org";

    /// <summary>Creates an account and signs in with it.</summary>
    public static async Task<StaffClient> NewAsync(
        TestClinic clinic,
        string name = "Noor Haddad",
        Role role = Role.Admin
    )
    {
        await AddAccountAsync(clinic, name, role);
        var staff = new StaffClient(clinic);
        Assert.Contains("Sign out", await staff.SignInAsync(EmailOf(name), Password));
        return staff;
    }

    public Task<string> SignInAsync(string email, string password) =>
        PostAsync("/clinic/sign-in", ("email", email), ("password", password));

    public async Task<string> GetAsync(string path) => WebUtility.HtmlDecode(await Http.GetStringAsync(path));

    /// <summary>Submits a form of the page at this address, and returns the page that it leads to.</summary>
    public async Task<string> PostAsync(string path, params (string Name, object? Value)[] fields)
    {
        using var response = await SubmitAsync(path.Split("?handler")[0], path, fields);
        Assert.True(response.IsSuccessStatusCode, $"{path}: {response.StatusCode} {string.Join('\n', clinic.Log)}");
        return WebUtility.HtmlDecode(await response.Content.ReadAsStringAsync());
    }

    /// <summary>Posts with the anti-forgery token of the page at <paramref name="from"/>.</summary>
    public async Task<HttpResponseMessage> SubmitAsync(string from, string path, (string Name, object? Value)[] fields)
    {
        var token = FormToken().Match(await Http.GetStringAsync(from)).Groups[1].Value;
        using var form = new FormUrlEncodedContent(
            fields
                .Append((Name: "__RequestVerificationToken", Value: token))
                .Select(field => KeyValuePair.Create(field.Name, $"{field.Value}"))
        );
        return await Http.PostAsync(path, form);
    }

    public void Dispose() => Http.Dispose();

    [GeneratedRegex("name=\"__RequestVerificationToken\"[^>]* value=\"([^\"]+)\"")]
    private static partial Regex FormToken();
}
