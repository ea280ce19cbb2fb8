using Microsoft.AspNetCore.Mvc.RazorPages;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Access;

/// <summary>Who may open what. A page or route that is not listed here, and asks for no API key, opens for nobody.</summary>
internal static class AccessRules
{
    private const string AdminFolder = "/Clinic/Admin/";

    /// <summary>These need no sign-in, or check a signature or token of their own. Each covers the routes under it.</summary>
    private static readonly PathString[] OpenRoutes =
    [
        "/api/messages",
        "/fhir/jwks.json",
        "/fhir/metadata",
        "/healthz",
        "/openapi",
        "/sms",
        "/v3/directline",
        "/voice",
        "/widget.js",
    ];

    private static readonly string[] OpenPages =
    [
        "/Account/Password",
        "/Account/Setup",
        "/Account/SignIn",
        "/Chat",
        "/StopEmail",
    ];

    private static readonly Dictionary<string, Permission> StaffPages = new()
    {
        ["/Clinic/Account"] = Permission.OwnAccount,
        ["/Clinic/Alert"] = Permission.Care,
        ["/Clinic/Alerts"] = Permission.Care,
        ["/Clinic/Caseload"] = Permission.Care,
        ["/Clinic/Conversation"] = Permission.Care,
        ["/Clinic/Desk"] = Permission.Enrol,
        ["/Clinic/Ehr"] = Permission.Care,
        ["/Clinic/Emergency"] = Permission.Care,
        ["/Clinic/Export"] = Permission.Export,
        ["/Clinic/Import"] = Permission.Import,
        ["/Clinic/Inbox"] = Permission.Care,
        ["/Clinic/Measures"] = Permission.Care,
        ["/Clinic/OnCall"] = Permission.Care,
        ["/Clinic/Patients/Ask"] = Permission.Enrol,
        ["/Clinic/Patients/Edit"] = Permission.Enrol,
        ["/Clinic/Patients/Paper"] = Permission.Care,
        ["/Clinic/Patients/Print"] = Permission.Care,
        ["/Clinic/Patients/Record"] = Permission.Care,
        ["/Clinic/Phone"] = Permission.Care,
        ["/Clinic/Reports"] = Permission.Care,
        ["/Clinic/Review"] = Permission.Care,
        ["/Clinic/Screening"] = Permission.Care,
        ["/Clinic/Status"] = Permission.OwnAccount,
        ["/Clinic/Visits/Code"] = Permission.Enrol,
        ["/Clinic/Visits/Today"] = Permission.Enrol,
        ["/Clinic/WalkIns"] = Permission.Care,
    };

    /// <summary>An address that leads nowhere is let through, to get its 404 or 405.</summary>
    public static bool Admit(HttpContext context) =>
        context.GetEndpoint() is not RouteEndpoint route
        || IsOpen(route)
        || (NeededFor(context) is { } permission && context.Allows(permission));

    /// <summary>Null for anything that is not a listed staff page.</summary>
    public static Permission? NeededFor(HttpContext context) =>
        PageOf(context.GetEndpoint()) switch
        {
            null => null,
            var page when page.StartsWith(AdminFolder, StringComparison.Ordinal) => Permission.Administer,
            var page => StaffPages.TryGetValue(page, out var permission) ? permission : null,
        };

    private static bool IsOpen(RouteEndpoint route) =>
        PageOf(route) is { } page
            ? OpenPages.Contains(page)
            : OpenRoutes.Any(new PathString($"/{route.RoutePattern.RawText?.TrimStart('/')}").StartsWithSegments);

    private static string? PageOf(Endpoint? endpoint) =>
        endpoint?.Metadata.GetMetadata<PageActionDescriptor>()?.ViewEnginePath;
}
