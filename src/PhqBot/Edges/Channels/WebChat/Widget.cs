using System.Text.Json;
using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary><c>/widget.js</c>: the embed script, with its few words from <c>locales/</c> and the allowed sites written in.</summary>
internal static class Widget
{
    public static void MapWidget(this WebApplication app)
    {
        using var file = new StreamReader(
            typeof(Widget).Assembly.GetManifestResourceStream("wwwroot.widget-source.js")!
        );
        var source = file.ReadToEnd();
        var settings = app.Services.GetRequiredService<AppSettings>();
        var screener = app.Services.GetRequiredService<Screener>();
        var script = new Derived<string>(settings, () =>
            source.Replace("CLINIC", Describe(screener, settings), StringComparison.Ordinal)
        );
        app.MapGet("/widget.js", () => Results.Text(script.Value, "text/javascript")).ExcludeFromDescription();
    }

    private static string Describe(Screener screener, AppSettings settings)
    {
        var languages = screener.Catalog.Locales.ToDictionary(
            locale => locale.Language,
            locale => new
            {
                open = locale.Text("page.launcher"),
                close = locale.Text("page.close"),
                title = locale.Text("page.title"),
                unlisted = locale.Text("page.unlisted"),
                elsewhere = locale.Text("page.unlisted-link"),
                advice = locale.Text("page.unlisted-advice"),
                resources = screener.Crisis(locale.Language, "resources"),
            }
        );
        return JsonSerializer.Serialize(new { languages, sites = settings.WebChat.Origins() });
    }
}
