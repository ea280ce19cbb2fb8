using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Conversations;
using static PhqBot.Edges.Channels.WebChat.DirectLineRoutes;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary>One visitor's conversation over Direct Line.</summary>
internal sealed class WebChatEndpoint(
    Database database,
    TurnQueue queue,
    TurnRunner turns,
    StorageOutage outage,
    Screener screener,
    ChatTokens tokens,
    RequestLimits limits,
    RateLimitExemption exemption,
    ChatTranscript transcript,
    ChatWatcher watcher,
    TimeProvider clock
)
{
    private static IResult Gone => Error(StatusCodes.Status404NotFound, "NotFound", "This conversation was cleared.");

    public async Task<IResult> StartAsync(string address, HttpRequest request)
    {
        var inbound = new InboundMessage(Channel.Web, address, "start", new Input.Open(), null)
        {
            LanguageHint = (await JsonBody.ReadAsync<PostedActivity>(request))?.Locale,
        };
        return await queue.TakeAsync(inbound) is { } result
            ? Results.Json(
                tokens.IssueWithStream(address, after: 0),
                statusCode: result.Reply is null ? StatusCodes.Status200OK : StatusCodes.Status201Created
            )
            : Trouble(address, inbound);
    }

    public async Task<IResult> ResumeAsync(string address, string? watermark) =>
        await transcript.IsClearedAsync(address)
            ? Gone
            : Results.Json(tokens.IssueWithStream(address, ActivitySet.SequenceOf(watermark)));

    public async Task<IResult> ReadAsync(string address, string? watermark) =>
        await transcript.ReadAsync(address, ActivitySet.SequenceOf(watermark)) is { } set ? Results.Json(set) : Gone;

    public async Task<IResult> PostAsync(string address, HttpContext context) =>
        await JsonBody.ReadAsync<PostedActivity>(context.Request) switch
        {
            { Type: "message" } activity => await TakeAsync(
                address,
                context,
                activity,
                hasFile: activity.Attachments?.Length > 0
            ),
            { Type: "endOfConversation" } => await ClearAsync(address),
            { Type: not null } => Results.Json(new { id = Guid.NewGuid() }),
            _ => Error(StatusCodes.Status400BadRequest, "BadArgument", "Expected a JSON activity with a type."),
        };

    /// <summary>The file is dropped unread; any words sent with it are heard.</summary>
    public async Task<IResult> UploadAsync(string address, HttpContext context)
    {
        var form = context.Request.HasFormContentType ? await context.Request.ReadFormAsync() : FormCollection.Empty;
        using var part = new StreamReader(form.Files["activity"]?.OpenReadStream() ?? Stream.Null);
        var json = form["activity"].FirstOrDefault() ?? await part.ReadToEndAsync();
        return json.Length > RequestLimits.BodyBytes
            ? Error(
                StatusCodes.Status413PayloadTooLarge,
                "MessageSizeTooBig",
                $"The activity sent with a file may be at most {RequestLimits.BodyBytes / 1024} KB."
            )
            : await TakeAsync(
                address,
                context,
                JsonBody.Parse<PostedActivity>(json) ?? new("message", null, null, null, default, default, null),
                hasFile: true
            );
    }

    private async Task<IResult> TakeAsync(string address, HttpContext context, PostedActivity activity, bool hasFile)
    {
        var (input, text) = ButtonValue.Read(
            activity.Value.Field("prompt"),
            activity.Value.Field("choice"),
            activity.Text,
            hasFile
        );
        if (!limits.AllowsMessage(context) && !await exemption.CoversAsync(address, text))
        {
            return Error(
                StatusCodes.Status429TooManyRequests,
                "TooManyRequests",
                "Too many messages from this address. Wait a minute."
            );
        }

        var id = (activity.ChannelData.Field("clientActivityID") ?? activity.Id) is { Length: > 0 and <= 200 } given
            ? StorableText.Text(given)
            : Guid.NewGuid().ToString("N");
        var inbound = new InboundMessage(Channel.Web, address, id, input, text) { LanguageHint = activity.Locale };
        var answer = await queue.TakeAsync(inbound) switch
        {
            null => Trouble(address, inbound),
            { Received: { } received } => Results.Json(new { id = ChatActivities.IdOf(address, received.Sequence) }),
            _ => Gone,
        };
        watcher.Nudge(address);
        return answer;
    }

    private async Task<IResult> ClearAsync(string address)
    {
        await database.WriteAsync(async db =>
        {
            if (await db.Conversations.SingleOrDefaultAsync(chat => chat.Address == address) is { } chat)
            {
                // A sitting that came by link can still be reached by that link; a visitor's cannot.
                if (chat.IsAnonymous)
                {
                    await turns.ApplyAsync(db, chat, new Input.Close());
                }

                chat.Clear(clock.GetUtcNow());
            }
        });
        return Results.Json(new { id = Guid.NewGuid() });
    }

    private IResult Trouble(string address, InboundMessage inbound)
    {
        var apology = outage.ReplyTo(inbound) ?? StorageOutage.Apology(screener, language: null, text: null);
        transcript.Hold(address, apology);
        return Error(StatusCodes.Status502BadGateway, "ServiceError", apology.Text);
    }
}
