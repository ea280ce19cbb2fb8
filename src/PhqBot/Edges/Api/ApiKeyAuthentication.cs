using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Options;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Api;

internal sealed class ApiKeyAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    ProblemResponse problem,
    Database database
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string Name = "api-key";
    private const string Writer = "writer";

    /// <summary>Any key reads; only one that is not read-only does anything else.</summary>
    public static AuthorizationPolicy Policy { get; } =
        new AuthorizationPolicyBuilder(Name)
            .RequireAuthenticatedUser()
            .RequireAssertion(asked =>
                asked.User.IsInRole(Writer) || asked.Resource is HttpContext { Request.Method: "GET" }
            )
            .Build();

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var hash = ApiKey.HashOf(Request.BearerToken() ?? "");
        if (
            await database.ReadAsync(db =>
                db.ApiKeys.SingleOrDefaultAsync(known => known.Hash == hash && known.RevokedAt == null)
            )
            is not { } key
        )
        {
            return AuthenticateResult.NoResult();
        }

        Claim[] claims =
        [
            new(ClaimTypes.NameIdentifier, key.Id.ToString()),
            new(ClaimTypes.Name, $"API key {key.Name}"),
            new(ClaimTypes.Role, key.ReadOnly ? "reader" : Writer),
        ];
        return AuthenticateResult.Success(new(new(new ClaimsIdentity(claims, Name)), Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = "Bearer";
        return RefuseAsync(
            StatusCodes.Status401Unauthorized,
            "Send an API key that is not revoked as 'Authorization: Bearer KEY'."
        );
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) =>
        RefuseAsync(StatusCodes.Status403Forbidden, "This key is read-only.");

    private Task RefuseAsync(int status, string detail) => problem(Request, status, detail).ExecuteAsync(Context);
}
