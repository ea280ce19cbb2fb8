using System.Text.Json;
using PhqBot.Core.Content;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary><c>/widget.js</c>: the embed script, with its few words from <c>locales/</c> written in.</summary>
internal static class Widget
{
    public static void MapWidget(this WebApplication app)
    {
        using var source = new StreamReader(
            typeof(Widget).Assembly.GetManifestResourceStream("wwwroot.widget-source.js")!
        );
        var words = app
            .Services.GetRequiredService<Catalog>()
            .Locales.ToDictionary(
                locale => locale.Language,
                locale => new
                {
                    open = locale.Text("page.launcher"),
                    close = locale.Text("page.close"),
                    title = locale.Text("page.title"),
                }
            );
        var script = source.ReadToEnd().Replace("WORDS", JsonSerializer.Serialize(words), StringComparison.Ordinal);
        app.MapGet("/widget.js", () => Results.Text(script, "text/javascript")).ExcludeFromDescription();
    }
}
