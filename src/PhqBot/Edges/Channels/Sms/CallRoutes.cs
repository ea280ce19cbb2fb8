using PhqBot.Common.Settings;
using PhqBot.Features.Alerts;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Channels.Sms;

/// <summary>Twilio's webhooks for a call. Voicemail answers too, so only a key shows that a person heard.</summary>
internal static class CallRoutes
{
    public static void MapCalls(this IEndpointRouteBuilder voice)
    {
        voice.MapPost("/key", KeyAsync);
        voice.MapPost("/status", StatusAsync);
    }

    private static async Task<IResult> KeyAsync(
        HttpRequest request,
        Database database,
        NoticeAcknowledger acknowledger,
        PublicAddress address
    )
    {
        var id = Guid.TryParse(request.Query["notice"], out var parsed) ? parsed : Guid.Empty;
        int? heard = int.TryParse(request.Query["reasons"], out var count) ? count : null;
        var keys = request.Form["Digits"].ToString();
        var script = await database.WriteAsync(async db =>
        {
            if (keys == "" || await db.AlertNotices.FindAsync(id) is not { } notice)
            {
                return CallScript.End("Nothing was acknowledged. Goodbye.");
            }

            if (keys != CallScript.Key)
            {
                return CallScript.Ask("That key does nothing.", address.Of(request.Path + request.QueryString));
            }

            var result = await acknowledger.AcknowledgeAsync(db, notice, heard ?? notice.Reasons);
            var alert = await db.Alerts.GetAsync(notice.AlertId);
            return result switch
            {
                Acknowledgement.Done => CallScript.End("Acknowledged. The alert is yours. Please open it now."),
                Acknowledgement.AlreadyDone => CallScript.End(
                    $"It was already acknowledged by {alert.AcknowledgedBy ?? "someone else"}."
                ),
                Acknowledgement.Outdated => CallScript.Ask(
                    "Something new was added to this alert just now.",
                    address.Of($"/voice/key?notice={id:N}&reasons={alert.Reasons}")
                ),
                _ => CallScript.End("Nothing was acknowledged. This number no longer gets alerts."),
            };
        });
        return Twiml(script);
    }

    private static async Task<IResult> StatusAsync(HttpRequest request, Database database, TimeProvider clock)
    {
        var status = request.Form["CallStatus"].ToString();
        var problem = status switch
        {
            "completed" => "The call was answered, perhaps by voicemail, but not acknowledged.",
            "no-answer" or "canceled" => "Nobody answered.",
            "busy" => "The line was busy.",
            "failed" => "The call could not be connected.",
            _ => null,
        };
        if (problem is not null && Guid.TryParse(request.Query["notice"], out var id))
        {
            await database.WriteAsync(db =>
                NoticeDelivery.LostAsync(db, id, new(problem), isFault: status == "failed", clock.GetUtcNow())
            );
        }

        return Twiml("<Response/>");
    }

    private static IResult Twiml(string script) => Results.Text(script, "text/xml");
}
