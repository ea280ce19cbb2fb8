using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.Options;
using PhqBot.Common.Settings;

namespace PhqBot.Entry.Hosting;

/// <summary>What every request passes through first.</summary>
internal static class RequestGuards
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors ";

    public static void UseGuards(this WebApplication app, AppSettings settings)
    {
        app.Use(next =>
        {
            var behindProxies = new Derived<RequestDelegate>(settings, () =>
                Trusting(settings.Proxy.Trusted, next, app)
            );
            return context => behindProxies.Value(context);
        });

        var embeddable = new Derived<string>(settings, () =>
            Policy + string.Join(' ', ["'self'", .. settings.WebChat.Origins()])
        );
        app.Use(
            (context, next) =>
            {
                var isHttps = settings.PublicUrl?.StartsWith("https:", StringComparison.OrdinalIgnoreCase) ?? false;

                // Behind the proxy that ends TLS, cookies must still be marked secure.
                context.Request.Scheme = isHttps ? "https" : context.Request.Scheme;
                var headers = context.Response.Headers;
                headers.ContentSecurityPolicy = context.Request.Path == "/" ? embeddable.Value : Policy + "'none'";
                headers.XContentTypeOptions = "nosniff";
                headers["Referrer-Policy"] = "no-referrer";
                headers.CacheControl = "no-cache, no-store";
                headers.StrictTransportSecurity = isHttps ? "max-age=31536000" : default(string);
                return next(context);
            }
        );
    }

    // With none listed, the middleware would believe everyone.
    private static RequestDelegate Trusting(string[] proxies, RequestDelegate next, WebApplication app) =>
        proxies.Length == 0
            ? next
            : new ForwardedHeadersMiddleware(next, app.Get<ILoggerFactory>(), Options.Create(OnlyFrom(proxies))).Invoke;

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
