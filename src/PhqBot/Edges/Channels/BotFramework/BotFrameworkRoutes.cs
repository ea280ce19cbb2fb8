using System.Security.Cryptography;
using System.Text;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Conversations;
using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Channels.BotFramework;

/// <summary><c>/api/messages</c>: Teams and the other Bot Framework channels.</summary>
internal sealed class BotFrameworkRoutes(
    Connector connector,
    TurnQueue queue,
    StorageOutage outage,
    Screener screener,
    TeamsLinking linking,
    CarrierGateway carriers
)
{
    public static void Map(IEndpointRouteBuilder routes) =>
        routes
            .MapPost("/api/messages", (HttpContext context, BotFrameworkRoutes bot) => bot.ReceiveAsync(context))
            .ExcludeFromDescription();

    private async Task<IResult> ReceiveAsync(HttpContext context)
    {
        if (
            !context.Request.HasJsonContentType()
            || await JsonBody.ReadAsync<InboundActivity>(context.Request) is not { IsComplete: true } activity
        )
        {
            return Results.Text(
                "Expected a JSON activity with type, channelId, serviceUrl and conversation.id.",
                statusCode: StatusCodes.Status400BadRequest
            );
        }

        if (!await connector.IsAuthenticAsync(context, activity))
        {
            return Results.Text(
                "This address takes only activities signed for the MicrosoftAppId and tenant in the settings.",
                statusCode: StatusCodes.Status401Unauthorized
            );
        }

        return activity switch
        {
            { Type: "invoke", Name: "adaptiveCard/action" } => Results.Json(
                new
                {
                    statusCode = 200,
                    type = Cards.AdaptiveType,
                    value = await linking.AcknowledgeAsync(activity),
                }
            ),
            { Type: "invoke" } => Results.StatusCode(StatusCodes.Status501NotImplemented),
            { Type: "message" or "messageUpdate", IsGroup: true } => await SayAsync(
                activity,
                await InGroupAsync(activity)
            ),
            { Type: "message", Text: { } text } when TeamsLinkCode.In(text) is { } code => await SayAsync(
                activity,
                await linking.LinkAsync(activity, code)
            ),
            { Type: "message" or "messageUpdate" } => await TurnAsync(activity, ArrivalOf(activity)),
            { Type: "conversationUpdate", IsGroup: false, MembersAdded: { } added }
                when added.Any(member => member?.Id != activity.Recipient?.Id) => await TurnAsync(
                activity,
                ArrivalOf(activity) with
                {
                    Input = new Input.Open(),
                    Text = null,
                }
            ),
            { Type: "installationUpdate", Action: "add" or "remove" } => await InstallationAsync(activity),
            _ => Inline(activity, null),
        };
    }

    private static InboundMessage ArrivalOf(InboundActivity activity)
    {
        var (input, text) = ButtonValue.Read(activity.Value, activity.Words, activity.HasFile);
        var (id, isEdit) = (activity.Id ?? Guid.NewGuid().ToString(), activity.Type == "messageUpdate");

        // An edit keeps its message's id.
        return new(
            activity.Channel,
            activity.Address,
            isEdit ? $"{id}:{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}" : id,
            input,
            text
        )
        {
            LanguageHint = activity.Locale,
            Contact = activity.Channel == Channel.Teams ? activity.From?.Name : null,
            Reference = activity.Reference,
            RepliesInline = activity.ExpectsReplies,
            EditOf = isEdit ? id : null,
            ReadingMode = isEdit ? ReadingMode.RiskOnly : ReadingMode.AsReply,
        };
    }

    private static IResult Inline(InboundActivity activity, Reply? reply) =>
        activity.ExpectsReplies
            ? Results.Text(
                $$"""{"activities":[{{(reply is null ? "" : Cards.Reply(reply, activity.Channel))}}]}""",
                "application/json"
            )
            : Results.Ok();

    private async Task<IResult> TurnAsync(InboundActivity activity, InboundMessage inbound) =>
        await queue.TakeAsync(inbound) is { } result
            ? Inline(activity, result.Reply?.Reply)
            : await SayAsync(activity, outage.ReplyTo(inbound));

    private async Task<IResult> InstallationAsync(InboundActivity activity)
    {
        await linking.NoteInstallationAsync(activity);
        return Inline(activity, null);
    }

    /// <summary>No screening runs where others can read it, and nothing is kept, unless the words show risk.</summary>
    private async Task<Reply> InGroupAsync(InboundActivity activity)
    {
        var locale = screener.Catalog.Locale(activity.Locale);
        List<Paragraph> paragraphs = [new(locale.Text("outside.write-privately"))];
        if (screener.SeesRiskIn(activity.Words))
        {
            await queue.TakeAsync(
                ArrivalOf(activity) with
                {
                    Address = $"{activity.Address}:{activity.From?.Id}",
                    Reference = null,
                    ReadingMode = ReadingMode.RiskOnlyInSilence,
                }
            );
            paragraphs.Insert(0, new(screener.Crisis(locale.Language, "resources"), IsCrisis: true));
        }

        return new(locale.Language, paragraphs);
    }

    /// <summary>For a reply that belongs to no stored turn.</summary>
    private async Task<IResult> SayAsync(InboundActivity activity, Reply? reply)
    {
        if (reply is not null && !activity.ExpectsReplies)
        {
            await carriers.InsistAsync(
                Carrier.BotFramework,
                new(Guid.NewGuid(), activity.Reference, null, Cards.Reply(reply, activity.Channel))
            );
        }

        return Inline(activity, reply);
    }
}
