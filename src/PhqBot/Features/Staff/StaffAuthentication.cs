using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Staff;

/// <summary>How staff sign in, and stay signed in.</summary>
internal static class StaffAuthentication
{
    public const string Sso = "oidc";
    public const int ShortestPassword = 12;

    /// <summary>Sent by a page that is refreshing itself, which is no sign that anyone is at the screen.</summary>
    public const string BackgroundHeader = "PhqBot-Background";

    private const string Session = "session";
    private const string EndedSessions = "ended-sessions";

    public static readonly TimeSpan LinkLife = TimeSpan.FromDays(2);

    /// <summary>Whoever is signed in, as the database has them now.</summary>
    public static StaffMember? Staff(this HttpContext context) => context.Rights()?.Member;

    public static StaffRights? Rights(this HttpContext context) => context.Features.Get<StaffRights>();

    public static bool Allows(this HttpContext context, Permission permission) =>
        context.Rights()?.Allows(permission) ?? false;

    public static void UseStaffInAudit(this IApplicationBuilder app) =>
        app.Use(
            async (context, next) =>
            {
                AuditLog.ActAs(context.Staff()?.Id);
                await next(context);
            }
        );

    public static void AddStaffSignIn(this IServiceCollection services, AppSettings settings)
    {
        services.AddKeyRing();
        services
            .AddIdentityCore<StaffMember>(options =>
            {
                options.Password = new()
                {
                    RequiredLength = ShortestPassword,
                    RequiredUniqueChars = 5,
                    RequireDigit = false,
                    RequireLowercase = false,
                    RequireUppercase = false,
                    RequireNonAlphanumeric = false,
                };
                options.Lockout = new()
                {
                    MaxFailedAccessAttempts = 5,
                    DefaultLockoutTimeSpan = TimeSpan.FromMinutes(15),
                };
                options.User = new() { RequireUniqueEmail = true, AllowedUserNameCharacters = "" };
            })
            .AddEntityFrameworkStores<ClinicDb>()
            .AddSignInManager<StaffSignInManager>()
            .AddDefaultTokenProviders();
        services.Configure<DataProtectionTokenProviderOptions>(options => options.TokenLifespan = LinkLife);
        services.AddAuthentication(IdentityConstants.ApplicationScheme).AddIdentityCookies();
        services.ConfigureApplicationCookie(options => ConfigureCookie(options, settings));

        // For each request, since the public address can change while the service runs.
        services.AddScoped(parts => Options.Create(Passkeys.OptionsFor(parts.GetRequiredService<PublicAddress>())));
        if (settings.Oidc.Authority is not null)
        {
            services.AddAuthentication().AddOpenIdConnect(Sso, options => ConfigureSso(options, settings.Oidc));
        }
    }

    private static void ConfigureCookie(CookieAuthenticationOptions options, AppSettings settings)
    {
        options.Cookie.Name = "phqbot-staff";
        options.LoginPath = "/clinic/sign-in";

        // The chat and the API never see it, and so do not need the database to check it.
        options.Cookie.Path = "/clinic";
        options.ExpireTimeSpan = TimeSpan.FromMinutes(settings.Staff.IdleMinutes);
        options.Events.OnCheckSlidingExpiration = check =>
        {
            check.ShouldRenew = !check.Request.Headers.ContainsKey(BackgroundHeader);
            return Task.CompletedTask;
        };

        // Relative, so that it does not depend on what a proxy passes on as the host.
        options.Events.OnRedirectToLogin = redirect =>
        {
            redirect.Response.Redirect(new Uri(redirect.RedirectUri).PathAndQuery);
            return Task.CompletedTask;
        };
        options.Events.OnValidatePrincipal = ValidateAsync;
        options.Events.OnSigningIn = signIn =>
        {
            signIn.Properties.Items[Session] = Guid.NewGuid().ToString("N");
            return Task.CompletedTask;
        };
        options.Events.OnSigningOut = signOut => EndSessionAsync(signOut.HttpContext, options.ExpireTimeSpan);
    }

    /// <summary>On every request, so that disabling someone or changing their role holds at once.</summary>
    private static async Task ValidateAsync(CookieValidatePrincipalContext check)
    {
        var services = check.HttpContext.RequestServices;
        var user = check.Principal!;
        var id = Guid.Parse(user.FindFirstValue(ClaimTypes.NameIdentifier)!);
        var session = check.Properties.GetString(Session);
        var member = await services
            .GetRequiredService<Database>()
            .ReadAsync(db =>
                db.Users.SingleOrDefaultAsync(known =>
                    known.Id == id
                    && !db.UserTokens.Any(ended =>
                        ended.UserId == id && ended.LoginProvider == EndedSessions && ended.Name == session
                    )
                )
            );
        if (
            member is { Disabled: false }
            && member.SecurityStamp
                == user.FindFirstValue(
                    services.GetRequiredService<IOptions<IdentityOptions>>().Value.ClaimsIdentity.SecurityStampClaimType
                )
        )
        {
            check.HttpContext.Features.Set(await RightsAsync(member, user, services));
            check.HttpContext.Items[Session] = session;
            return;
        }

        check.RejectPrincipal();
        await check.HttpContext.SignOutAsync(IdentityConstants.ApplicationScheme);
    }

    /// <summary>Adding a factor ends all other sessions, so anyone who has one has signed in with it.</summary>
    private static async Task<StaffRights> RightsAsync(
        StaffMember member,
        ClaimsPrincipal user,
        IServiceProvider services
    )
    {
        var settings = services.GetRequiredService<AppSettings>().Staff;
        var isVouchedFor = settings.SsoIsMultiFactor && user.HasClaim(ClaimTypes.AuthenticationMethod, Sso);
        var needsSecondFactor =
            settings.RequireMultiFactor
            && !isVouchedFor
            && !await services.GetRequiredService<SignInManager<StaffMember>>().IsTwoFactorEnabledAsync(member);
        return new(member, settings, needsSecondFactor);
    }

    /// <summary>A copy of the cookie must stop working too, so its session is remembered as ended until it would have timed out.</summary>
    private static Task EndSessionAsync(HttpContext context, TimeSpan idleTime) =>
        context.Staff() is not { } member || context.Items[Session] is not string session
            ? Task.CompletedTask
            : context
                .RequestServices.GetRequiredService<Database>()
                .WriteAsync(async db =>
                {
                    var now = context.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow();
                    var ended = await db
                        .UserTokens.Where(token => token.UserId == member.Id && token.LoginProvider == EndedSessions)
                        .ToListAsync();
                    db.UserTokens.RemoveRange(
                        ended.Where(token => DateTimeOffset.Parse(token.Value!, CultureInfo.InvariantCulture) < now)
                    );
                    if (ended.TrueForAll(token => token.Name != session))
                    {
                        db.UserTokens.Add(
                            new()
                            {
                                UserId = member.Id,
                                LoginProvider = EndedSessions,
                                Name = session,
                                Value = (now + (2 * idleTime)).ToString("O", CultureInfo.InvariantCulture),
                            }
                        );
                    }
                });

    private static void ConfigureSso(OpenIdConnectOptions options, OidcSettings oidc)
    {
        options.Authority = oidc.Authority;
        options.ClientId = oidc.ClientId;
        options.ClientSecret = oidc.ClientSecret;
        options.SignInScheme = IdentityConstants.ExternalScheme;
        options.CallbackPath = "/clinic/sso";
        options.ResponseType = "code";
        options.ResponseMode = "query";
        options.RequireHttpsMetadata = !new Uri(oidc.Authority!).IsLoopback;
        options.GetClaimsFromUserInfoEndpoint = true;
        options.Scope.Add("email");

        // Or the provider's own session would let whoever is next at the screen straight back in.
        options.Prompt = "login";
        options.ClaimActions.MapUniqueJsonKey("email_verified", "email_verified");
        foreach (var cookie in new[] { options.CorrelationCookie, options.NonceCookie })
        {
            cookie.SameSite = SameSiteMode.Lax;
            cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        }

        options.Events.OnRedirectToIdentityProvider = redirect =>
        {
            redirect.ProtocolMessage.RedirectUri = redirect
                .HttpContext.RequestServices.GetRequiredService<PublicAddress>()
                .Of(options.CallbackPath);
            return Task.CompletedTask;
        };
        options.Events.OnRemoteFailure = failure =>
        {
            failure.HttpContext.RequestServices.GetRequiredService<SingleSignOn>().NoteFailure(failure.Failure);
            failure.Response.Redirect("/clinic/sign-in?handler=Sso");
            failure.HandleResponse();
            return Task.CompletedTask;
        };
    }
}
