using Microsoft.AspNetCore.Mvc;
using PhqBot.Edges.Pages.Access;

namespace PhqBot.Edges.Pages;

/// <summary>The chat page and the staff pages.</summary>
internal static class PageServices
{
    public static void AddPages(this IServiceCollection services)
    {
        services.AddAntiforgery(options =>
        {
            options.Cookie.Name = "phqbot-form";
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        services.Configure<CookieTempDataProviderOptions>(options =>
        {
            options.Cookie.Name = "phqbot-flash";
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        services
            .AddRazorPages(pages =>
                pages
                    .Conventions.AddPageRoute("/Chat", "c")
                    .AddPageRoute("/Clinic/Alerts", "clinic/alerts")
                    .AddPageRoute("/Clinic/Patients/Edit", "clinic/patients/new")
            )
            .WithRazorPagesRoot("/Edges/Pages")
            .AddMvcOptions(mvc =>
            {
                mvc.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = true;
                mvc.Filters.Add<RecordGuard>();
            });
        services
            .AddAuthorizationBuilder()
            .AddFallbackPolicy(nameof(AccessRules), policy =>
                policy.RequireAssertion(asked => AccessRules.Admit((HttpContext)asked.Resource!))
            );
        services.ConfigureApplicationCookie(cookie =>
            cookie.Events.OnRedirectToAccessDenied = denied =>
                AccessDenial
                    .For(denied.HttpContext, AccessRules.NeededFor(denied.HttpContext))
                    .ExecuteAsync(denied.HttpContext)
        );
    }
}
