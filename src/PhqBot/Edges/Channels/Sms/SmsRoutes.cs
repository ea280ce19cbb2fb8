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
        var (request, services) = (context.HttpContext.Request, context.HttpContext.RequestServices);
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
        return await texts.TakeAsync(sid, from, form["Body"].ToString(), hasMedia, form["OptOutType"])
            ? EmptyTwiml
            : Results.StatusCode(StatusCodes.Status503ServiceUnavailable);
    }

    private static async Task<IResult> StatusAsync(HttpRequest request, Database database, TimeProvider clock)
    {
        var (status, sid) = (request.Form["MessageStatus"].ToString(), request.Form["MessageSid"].ToString());
        var failure = TwilioErrors.Of(
            int.TryParse(request.Form["ErrorCode"], out var code) ? code : TwilioErrors.UnknownCause,
            0
        );

        // Only the last word on a text changes anything, so the order of callbacks does not matter.
        var isLost = status is "undelivered" or "failed";
        if (isLost && Guid.TryParse(request.Query["notice"], out var deliveryId))
        {
            await database.WriteAsync(db =>
                NoticeDelivery.LostAsync(db, deliveryId, failure, isFault: true, clock.GetUtcNow())
            );
        }
        else if (isLost && Guid.TryParse(request.Query["alert"], out var alertId))
        {
            // The address that version 0.1 gave Twilio.
            await database.WriteAsync(db =>
                NoticeDelivery.LostForAlertAsync(db, alertId, failure.Problem!, clock.GetUtcNow())
            );
        }
        else if (status is "delivered" or "undelivered" or "failed")
        {
            await database.WriteAsync(async db =>
            {
                var message = Guid.TryParse(request.Query["message"], out var id)
                    ? await db.Messages.FindAsync(id)
                    : await db.Messages.FirstOrDefaultAsync(sent => sent.TwilioSid == sid);
                if (status == "delivered" && message is not null)
                {
                    message.MarkDelivered(clock.GetUtcNow());
                    await MessageDelivery.ClearAsync(db, message);
                }
                else if (message is { Delivery: Delivery.Queued or Delivery.Sent })
                {
                    await MessageDelivery.FailAsync(db, message, failure, clock.GetUtcNow());
                }
            });
        }

        return EmptyTwiml;
    }
}
