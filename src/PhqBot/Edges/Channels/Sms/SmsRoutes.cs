using Microsoft.AspNetCore.WebUtilities;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Outbox;
using Twilio.Security;

namespace PhqBot.Edges.Channels.Sms;

/// <summary>Twilio's webhooks.</summary>
internal static class SmsRoutes
{
    public static void MapSms(this IEndpointRouteBuilder routes)
    {
        var sms = routes.MapGroup("/sms").AddEndpointFilter(RequireSignatureAsync).ExcludeFromDescription();
        sms.MapPost("/inbound", InboundAsync);
        sms.MapPost("/status", StatusAsync);
        routes.MapGroup("/voice").AddEndpointFilter(RequireSignatureAsync).ExcludeFromDescription().MapCalls();
    }

    private static IResult EmptyTwiml => Results.Text("<Response/>", "text/xml");

    private static async ValueTask<object?> RequireSignatureAsync(
        EndpointFilterInvocationContext context,
        EndpointFilterDelegate next
    )
    {
        var request = context.HttpContext.Request;
        var services = context.HttpContext.RequestServices;
        var signature = request.Headers["X-Twilio-Signature"].ToString();
        if (
            services.GetRequiredService<AppSettings>().Twilio.AuthToken is not { } token
            || signature == ""
            || !request.HasFormContentType
        )
        {
            return Results.Text(
                "This address takes only forms signed by the Twilio account in the settings.",
                statusCode: StatusCodes.Status403Forbidden
            );
        }

        var url = services.GetRequiredService<PublicAddress>().Of(request.Path + request.QueryString);

        // The stock form reader refuses a NUL, which is how a badly decoded "@" arrives, and would lose the whole text.
        using var body = new StreamReader(request.Body);
        request.Form = new FormCollection(QueryHelpers.ParseQuery(await body.ReadToEndAsync()));

        // Twilio signs a repeated key once for each distinct value, in order.
        var fields = request.Form.ToDictionary(
            field => field.Key,
            field => string.Join(field.Key, field.Value.Distinct().Order(StringComparer.Ordinal))
        );
        return new RequestValidator(token).Validate(url, fields, signature)
            ? await next(context)
            : Results.Text(
                "The signature is wrong. Check that PublicUrl is the address that Twilio calls, and Twilio:AuthToken.",
                statusCode: StatusCodes.Status403Forbidden
            );
    }

    private static async Task<IResult> InboundAsync(HttpRequest request, InboundTexts texts)
    {
        var form = request.Form;
        if (
            (form["MessageSid"].ToString(), form["From"].ToString())
            is not
            ({ Length: > 0 and <= 100 } sid, { Length: > 0 and <= 100 } from)
        )
        {
            return Results.Text("MessageSid and From are required.", statusCode: StatusCodes.Status400BadRequest);
        }

        var hasMedia = int.TryParse(form["NumMedia"], out var count) && count > 0;
        return await texts.TakeAsync(sid, NumberOf(from), form["Body"].ToString(), hasMedia, form["OptOutType"])
            ? EmptyTwiml
            : Results.StatusCode(StatusCodes.Status503ServiceUnavailable);
    }

    /// <summary>A phone that answers by RCS is the same phone.</summary>
    private static string NumberOf(string from) =>
        from.StartsWith("rcs:+", StringComparison.Ordinal) ? from[4..] : from;

    /// <summary>Only the last word on a text changes anything, so the order of callbacks does not matter.</summary>
    private static async Task<IResult> StatusAsync(HttpRequest request, Database database, TimeProvider clock)
    {
        switch (request.Form["MessageStatus"].ToString())
        {
            case "delivered" or "read":
                await database.WriteAsync(db => DeliveredAsync(db, request, clock.GetUtcNow()));
                break;
            case "undelivered" or "failed":
                await database.WriteAsync(db => LostAsync(db, request, clock.GetUtcNow()));
                break;
        }

        return EmptyTwiml;
    }

    private static async Task DeliveredAsync(ClinicDb db, HttpRequest report, DateTimeOffset now)
    {
        if (await MessageOfAsync(db, report) is { } message)
        {
            message.MarkDelivered(report.Form["MessageSid"], now);
            await MessageDelivery.ClearAsync(db, message);
        }
    }

    private static async Task LostAsync(ClinicDb db, HttpRequest report, DateTimeOffset now)
    {
        var code = int.TryParse(report.Form["ErrorCode"], out var given) ? given : TwilioErrors.UnknownCause;
        var failure = TwilioErrors.Of(code, 0) with { TwilioSid = report.Form["MessageSid"].ToString() };
        if (failure.IsSenderFault)
        {
            await SenderFault.RaiseAsync(db, failure.Problem!, now);
        }

        if (Guid.TryParse(report.Query["notice"], out var deliveryId))
        {
            await NoticeDelivery.LostAsync(db, deliveryId, failure, isFault: true, now);
        }
        else if (Guid.TryParse(report.Query["alert"], out var alertId))
        {
            // The address that version 0.1 gave Twilio.
            await NoticeDelivery.LostForAlertAsync(db, alertId, failure.Problem!, now);
        }
        else if (await MessageOfAsync(db, report) is { } message)
        {
            await MessageDelivery.LostAsync(db, message, failure, now);
        }
    }

    private static async Task<Message?> MessageOfAsync(ClinicDb db, HttpRequest report)
    {
        var sid = report.Form["MessageSid"].ToString();
        return Guid.TryParse(report.Query["message"], out var id)
            ? await db.Messages.FindAsync(id)
            : await db.Messages.FirstOrDefaultAsync(sent => sent.TwilioSid == sid);
    }
}
