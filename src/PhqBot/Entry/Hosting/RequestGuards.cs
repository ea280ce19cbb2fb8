using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using PhqBot.Common.Settings;

namespace PhqBot.Entry.Hosting;

/// <summary>What every request passes through first.</summary>
internal static class RequestGuards
{
    public static void UseGuards(this WebApplication app, AppSettings settings)
    {
        if (settings.Proxy.Trusted.Length > 0)
        {
            app.UseForwardedHeaders(OnlyFrom(settings.Proxy.Trusted));
        }

        var isHttps = settings.PublicUrl?.StartsWith("https:", StringComparison.OrdinalIgnoreCase) ?? false;
        const string Policy =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors ";
        var embeddable = Policy + string.Join(' ', ["'self'", .. settings.WebChat.Origins()]);
        app.Use(
            (context, next) =>
            {
                // Behind the proxy that ends TLS, cookies must still be marked secure.
                context.Request.Scheme = isHttps ? "https" : context.Request.Scheme;
                var headers = context.Response.Headers;
                headers.ContentSecurityPolicy = context.Request.Path == "/" ? embeddable : Policy + "'none'";
                headers.XContentTypeOptions = "nosniff";
                headers["Referrer-Policy"] = "no-referrer";
                headers.CacheControl = "no-cache, no-store";
                headers.StrictTransportSecurity = isHttps ? "max-age=31536000" : default(string);
                return next(context);
            }
        );
    }

    private static ForwardedHeadersOptions OnlyFrom(string[] proxies)
    {
        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            ForwardLimit = null,
        };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var proxy in proxies)
        {
            if (IPAddress.TryParse(proxy, out var address))
            {
                options.KnownProxies.Add(address);
            }
            else
            {
                options.KnownIPNetworks.Add(System.Net.IPNetwork.Parse(proxy));
            }
        }

        return options;
    }
}
