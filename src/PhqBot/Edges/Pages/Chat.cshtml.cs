using Microsoft.AspNetCore.Mvc.RazorPages;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;

namespace PhqBot.Edges.Pages;

internal sealed class ChatModel(Screener screener) : PageModel
{
    public Locale Locale { get; private set; } = null!;

    public string Clinic => screener.Policy.Name;

    /// <summary>The page's words in every language, so that it can switch without reloading.</summary>
    public Dictionary<string, Dictionary<string, string>> Words =>
        screener.Catalog.Locales.ToDictionary(locale => locale.Language, WordsIn);

    public void OnGet(string? language) =>
        Locale = screener.Catalog.FindLocale(language)
            ?? Request
                .GetTypedHeaders()
                .AcceptLanguage.Select(wanted => screener.Catalog.FindLocale(wanted.Value.Value))
                .FirstOrDefault(known => known is not null)
            ?? screener.Catalog.Locale(null);

    private Dictionary<string, string> WordsIn(Locale locale)
    {
        var words = locale
            .Keys.Where(key => key.StartsWith("page.", StringComparison.Ordinal))
            .ToDictionary(key => key["page.".Length..], key => locale.Text(key));
        words["language"] = locale.Text("language.name");
        words["continue"] = locale.Text("buttons.continue");
        words["again"] = locale.Text("buttons.again");
        words["resources"] = screener.Crisis(locale.Language, "resources");
        foreach (var line in (string[])["call", "emergency"])
        {
            var number = screener.Crisis(locale.Language, line);
            (words[$"crisis-{line}"], words[line]) = (locale.Text($"page.crisis-{line}", ("number", number)), number);
        }

        return words;
    }
}
