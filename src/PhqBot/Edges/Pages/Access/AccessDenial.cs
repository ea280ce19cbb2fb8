using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Access;

/// <summary>What someone who is signed in meets at a page that is not for them.</summary>
internal static class AccessDenial
{
    public const string DeskPath = "/clinic/desk";

    public static IResult For(HttpContext context, Permission? needed)
    {
        if (context.Rights() is { NeedsSecondFactor: true })
        {
            return Results.LocalRedirect("/clinic/account");
        }

        // Signing in leads here.
        if (context.Request.Path == "/clinic")
        {
            return Results.LocalRedirect(DeskPath);
        }

        return Refusal(
            context,
            needed switch
            {
                Permission.Administer => "Only an admin can open this page.",
                Permission.Care => "Only a clinician can open this page.",
                Permission.Import => "Importing needs access to every patient's record. Ask an admin to do it.",
                Permission.Export =>
                    "You do not have permission to export. An admin can give it to a clinician or an admin, under Staff.",
                _ => "Nobody can open this page, because it is not listed in AccessRules.",
            }
        );
    }

    public static IResult Refusal(HttpContext context, string words) =>
        context.RequestServices.GetRequiredService<ProblemResponse>()(
            context.Request,
            StatusCodes.Status403Forbidden,
            words
        );
}
