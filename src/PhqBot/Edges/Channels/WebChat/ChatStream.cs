using System.Net.WebSockets;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary>Direct Line's WebSocket. However it ends, the client asks for a new one from its watermark, so nothing is missed.</summary>
internal sealed partial class ChatStream(
    ChatTranscript transcript,
    ChatWatcher watcher,
    IOptions<JsonOptions> json,
    IHostApplicationLifetime lifetime,
    ILogger<ChatStream> log
)
{
    // The client's return has its token checked again.
    private static readonly TimeSpan LongestQuiet = TimeSpan.FromHours(1);

    // Well within the minute after which a proxy drops a silent connection.
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan LongestSend = TimeSpan.FromSeconds(10);
    private int _hasWarned;

    public async Task<IResult> ServeAsync(HttpContext context, string address, string? watermark)
    {
        if (!context.WebSockets.IsWebSocketRequest)
        {
            if (Interlocked.Exchange(ref _hasWarned, 1) == 0)
            {
                LogNoUpgrade();
            }

            return DirectLineRoutes.Error(StatusCodes.Status400BadRequest, "BadArgument", "Open this as a WebSocket.");
        }

        using var socket = await context.WebSockets.AcceptWebSocketAsync(
            new WebSocketAcceptContext { KeepAliveInterval = Heartbeat, KeepAliveTimeout = Heartbeat }
        );
        var listener = watcher.Listen(address, ActivitySet.SequenceOf(watermark));
        var hearing = HearUntilClosedAsync(socket, listener);
        try
        {
            await using var stopping = lifetime.ApplicationStopping.Register(listener.Dismiss);
            await SendUntilDismissedAsync(socket, listener);
            await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, default).WaitAsync(LongestSend);
            await hearing.WaitAsync(TimeSpan.FromSeconds(1));
        }
        catch (Exception fault) when (IsHangUp(fault))
        {
            socket.Abort();
        }
        finally
        {
            watcher.Forget(listener);
        }

        return Results.Empty;
    }

    private static bool IsHangUp(Exception fault) =>
        fault is WebSocketException or OperationCanceledException or TimeoutException or IOException;

    /// <summary>Clients send only empty pings here. Reading is how a close is noticed.</summary>
    private static async Task HearUntilClosedAsync(WebSocket socket, ChatListener listener)
    {
        var ignored = new byte[256];
        try
        {
            while ((await socket.ReceiveAsync(ignored, default)).MessageType != WebSocketMessageType.Close) { }
        }
        catch (Exception fault) when (IsHangUp(fault)) { }
        finally
        {
            listener.Dismiss();
        }
    }

    private async Task SendUntilDismissedAsync(WebSocket socket, ChatListener listener)
    {
        while (await transcript.ReadAsync(listener.Address, listener.Seen) is { } set)
        {
            if (set.Activities.Count > 0)
            {
                var frame = JsonSerializer.SerializeToUtf8Bytes(set, json.Value.SerializerOptions);
                await socket.SendAsync(frame, WebSocketMessageType.Text, true, default).WaitAsync(LongestSend);
                listener.Seen = set.LastSequence;
            }

            if (!await listener.WaitAsync().WaitAsync(LongestQuiet))
            {
                return;
            }
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "A web chat's stream was asked for without a WebSocket, so that visitor sees no replies. Have the proxy pass on the Upgrade and Connection headers, as deploy/nginx.conf does."
    )]
    private partial void LogNoUpgrade();
}
