using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PhqBot.Common.Settings;

namespace PhqBot.Common;

/// <summary>Limits on what one request may hold and on how much one address may ask.</summary>
internal sealed class RequestLimits(AppSettings settings) : IDisposable
{
    public const string Chats = "chats";
    public const string SignIns = "sign-ins";
    public const int BodyBytes = 256 * 1024;
    public const int UploadBytes = 10 * 1024 * 1024;

    private readonly PartitionedRateLimiter<HttpContext> _messages = PartitionedRateLimiter.Create<HttpContext, string>(
        context => PerMinute(context, settings, settings.RateLimits.MessagesPerMinute)
    );

    public static RequestSizeLimitAttribute Upload { get; } = new(UploadBytes);

    public static void Configure(RateLimiterOptions options, AppSettings settings)
    {
        options.AddPolicy(Chats, context => PerMinute(context, settings, settings.RateLimits.ChatsPerMinute));
        options.AddPolicy(SignIns, context =>
            HttpMethods.IsPost(context.Request.Method) && context.Request.Query["handler"] != "Out"
                ? PerMinute(context, settings, settings.RateLimits.SignInsPerMinute)
                : RateLimitPartition.GetNoLimiter("")
        );
        options.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
        options.OnRejected = async (rejected, token) =>
        {
            rejected.HttpContext.Response.Headers.RetryAfter = "60";
            await rejected.HttpContext.Response.WriteAsync(
                "Too many requests from this address. Wait a minute and try again.",
                token
            );
        };
    }

    /// <summary>Asked by the chat itself and not by middleware, since a message that may raise an alert is let through.</summary>
    public bool AllowsMessage(HttpContext context)
    {
        using var lease = _messages.AttemptAcquire(context);
        return lease.IsAcquired;
    }

    public void Dispose() => _messages.Dispose();

    private static RateLimitPartition<string> PerMinute(HttpContext context, AppSettings settings, int limit) =>
        settings.RateLimits.Enabled
            ? RateLimitPartition.GetFixedWindowLimiter(Caller(context.Connection.RemoteIpAddress), _ =>
                new() { PermitLimit = limit, Window = TimeSpan.FromMinutes(1) }
            )
            : RateLimitPartition.GetNoLimiter("");

    /// <summary>An IPv6 caller has a whole /64 to choose from.</summary>
    private static string Caller(IPAddress? address) =>
        address is { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false }
            ? Convert.ToHexString(address.GetAddressBytes(), 0, 8)
            : $"{address}";
}
