using Microsoft.AspNetCore.Mvc;
using PhqBot.Features.Staff;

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
                    .AuthorizeFolder("/Clinic", StaffAuthentication.StaffPolicy)
                    .AuthorizeFolder("/Clinic/Admin", StaffAuthentication.AdminPolicy)
            )
            .WithRazorPagesRoot("/Edges/Pages")
            .AddMvcOptions(mvc => mvc.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = true);
    }
}
