using System.Text.Encodings.Web;
using System.Text.Json;
using PhqBot.Edges.Fhir;

namespace PhqBot.Entry.Hosting;

/// <summary>Turns what a request throws into an answer that names the cause. Refusals are not logged: they can quote what was typed.</summary>
internal static partial class FaultHandler
{
    public static void UseFaults(this WebApplication app) =>
        app.Use(
            async (context, next) =>
            {
                try
                {
                    await next(context);
                    if (
                        context.Response is
                        { HasStarted: false, StatusCode: >= 400 and < 500 and var status, ContentType: null }
                    )
                    {
                        await Problem(context.Request, status, WordsFor(status, context.Request)).ExecuteAsync(context);
                    }
                }
                catch (Exception fault)
                    when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
                {
                    await Answer(context.Request, fault, app.Logger).ExecuteAsync(context);
                }
            }
        );

    /// <summary>A page for staff, an <c>OperationOutcome</c> for FHIR, and problem details for the rest.</summary>
    public static IResult Problem(HttpRequest request, int status, string detail) =>
        request.Path.StartsWithSegments("/fhir") ? FhirRoutes.Refusal(status, detail)
        : request.Path.StartsWithSegments("/clinic")
            ? Results.Content(Page(detail), "text/html; charset=utf-8", statusCode: status)
        : Results.Problem(detail, statusCode: status);

    private static string WordsFor(int status, HttpRequest request) =>
        status switch
        {
            StatusCodes.Status404NotFound => "There is nothing at this address.",
            StatusCodes.Status400BadRequest when request.HasFormContentType =>
                $"The form has expired, or its file is over {RequestLimits.UploadBytes >> 20} MB. Go back, reload the page and try again.",
            StatusCodes.Status413PayloadTooLarge => "The request is too large.",
            StatusCodes.Status415UnsupportedMediaType => "Send the body as application/json.",
            _ => "This address does not take that request.",
        };

    private static IResult Answer(HttpRequest request, Exception fault, ILogger log)
    {
        switch (fault)
        {
            case RefusalException refusal:
                var status = refusal.IsConflict ? StatusCodes.Status409Conflict : StatusCodes.Status400BadRequest;
                var fields = refusal
                    .Faults.Where(field => field.Key != "")
                    .ToDictionary(field => field.Key, field => new[] { field.Value });
                return fields.Count > 0 && request.Path.StartsWithSegments("/api")
                    ? Results.ValidationProblem(fields, refusal.Message, statusCode: status)
                    : Problem(request, status, refusal.Message);
            case JsonException { Path: ['$', '.', .. var field] }:
                return Answer(
                    request,
                    RefusalException.Of(
                        field,
                        $"'{field}' is not a known field, or its value is not valid JSON of the right type."
                    ),
                    log
                );
            case JsonException:
                return Problem(request, StatusCodes.Status400BadRequest, "The body must be a JSON object.");
            case BadHttpRequestException { InnerException: JsonException json }:
                return Answer(request, json, log);
            case BadHttpRequestException or InvalidDataException:
                return Problem(
                    request,
                    (fault as BadHttpRequestException)?.StatusCode ?? StatusCodes.Status400BadRequest,
                    fault.Message
                );
            default:
                LogFailed(log, fault);
                return Database.IsOutage(fault)
                    ? Problem(
                        request,
                        StatusCodes.Status503ServiceUnavailable,
                        "The database cannot be reached or written to, so alerts may be missing. Tell whoever runs PhqBot now."
                    )
                    : Problem(
                        request,
                        StatusCodes.Status500InternalServerError,
                        "Something went wrong, and is in the service's log."
                    );
        }
    }

    // Not a Razor page, since those need the database.
    private static string Page(string detail) =>
        $"""
            <!doctype html><html lang="en"><meta name="viewport" content="width=device-width, initial-scale=1"><title>That did not work</title>
            <link rel="stylesheet" href="/base.css"><link rel="stylesheet" href="/clinic.css">
            <main class="narrow"><h1>That did not work</h1><p>{HtmlEncoder.Default.Encode(
                detail
            )}</p><p><a href="/clinic">Go to the alerts</a></p></main></html>
            """;

    [LoggerMessage(LogLevel.Error, "A request failed.")]
    private static partial void LogFailed(ILogger log, Exception fault);
}
