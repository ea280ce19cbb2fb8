namespace PhqBot.Fhir;

internal static class FhirRoutes
{
    public static void AddFhir(this IServiceCollection services)
    {
    }

    public static void MapFhir(this IEndpointRouteBuilder routes)
    {
    }

    public static IResult Refusal(int status, string detail) => Results.Problem(detail, statusCode: status);
}
