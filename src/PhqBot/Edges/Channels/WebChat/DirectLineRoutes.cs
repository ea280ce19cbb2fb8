using PhqBot.Features.Conversations;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary>Direct Line 3.0, by WebSocket or polling, and who may use each of its routes.</summary>
internal static class DirectLineRoutes
{
    public const string Root = "/v3/directline";
    public const string CorsPolicy = "web-chat";
    private const string AddressKey = "chat";

    public static void MapDirectLine(this IEndpointRouteBuilder routes)
    {
        var open = routes.MapGroup(Root).RequireCors(CorsPolicy).ExcludeFromDescription();
        open.MapPost("/tokens/generate", (ChatTokens tokens) => tokens.Issue(ChatLinks.WebAddress(Guid.NewGuid())))
            .RequireRateLimiting(RequestLimits.Chats);
        open.MapPost("/tokens/link", FollowLinkAsync).RequireRateLimiting(RequestLimits.Chats);

        // Any method: over HTTP/2 a WebSocket opens with CONNECT.
        open.Map("/conversations/{id}/stream", StreamAsync).RequireRateLimiting(RequestLimits.Chats);

        var own = open.MapGroup("").AddEndpointFilter(RequireTokenAsync);
        own.MapPost("/tokens/refresh", (HttpContext context, ChatTokens tokens) => tokens.Issue(AddressOf(context)));
        own.MapGet("/conversations/{id}", (HttpContext context, WebChatEndpoint chat, string? watermark) =>
            chat.ResumeAsync(AddressOf(context), watermark)
        );
        own.MapPost("/conversations", (HttpContext context, WebChatEndpoint chat) =>
            chat.StartAsync(AddressOf(context), context.Request)
        );
        own.MapGet("/conversations/{id}/activities", (HttpContext context, WebChatEndpoint chat, string? watermark) =>
            chat.ReadAsync(AddressOf(context), watermark)
        );
        own.MapPost("/conversations/{id}/activities", (HttpContext context, WebChatEndpoint chat) =>
            chat.PostAsync(AddressOf(context), context)
        );
        own.MapPost("/conversations/{id}/upload", (HttpContext context, WebChatEndpoint chat) =>
                chat.UploadAsync(AddressOf(context), context)
            )
            .WithMetadata(RequestLimits.Upload);
    }

    public static IResult Error(int status, string code, string message) =>
        Results.Json(new { error = new { code, message } }, statusCode: status);

    private static string AddressOf(HttpContext context) => (string)context.Items[AddressKey]!;

    private static async ValueTask<object?> RequireTokenAsync(
        EndpointFilterInvocationContext invocation,
        EndpointFilterDelegate next
    )
    {
        var context = invocation.HttpContext;
        if (context.Request.BearerToken() is not { } token)
        {
            return Error(
                StatusCodes.Status401Unauthorized,
                "MissingProperty",
                "Send a token from tokens/generate as 'Authorization: Bearer'."
            );
        }

        if (
            context.RequestServices.GetRequiredService<ChatTokens>().Read(token) is not var (address, isExpired)
            || (context.GetRouteValue("id") is string id && id != address)
        )
        {
            return Error(StatusCodes.Status403Forbidden, "BadArgument", "This token is not for this conversation.");
        }

        context.Items[AddressKey] = address;
        return isExpired
            ? Error(StatusCodes.Status403Forbidden, "TokenExpired", "This token has expired.")
            : await next(invocation);
    }

    private static async Task<IResult> StreamAsync(
        HttpContext context,
        ChatTokens tokens,
        ChatStream stream,
        string id,
        string? watermark
    ) =>
        tokens.OpensStream(context.Request.Query["t"], id)
            ? await stream.ServeAsync(context, id, watermark)
            : Error(StatusCodes.Status403Forbidden, "BadArgument", "Ask the conversation for a new streamUrl.");

    /// <summary>A POST, made only when the person taps, so that no link preview moves their screening.</summary>
    private static async Task<IResult> FollowLinkAsync(
        HttpRequest request,
        Database database,
        ChatLinks links,
        ChatTokens tokens
    ) =>
        await database.WriteAsync(db => links.FollowAsync(db, request.BearerToken())) is { } chat
            ? Results.Json(tokens.Issue(chat.Address))
            : Error(
                StatusCodes.Status403Forbidden,
                "TokenExpired",
                "This link has expired, or its questionnaire is finished."
            );
}
