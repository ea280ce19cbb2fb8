using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;
using PhqBot.Features.CheckIns;

namespace PhqBot.Edges.Pages;

/// <summary>
/// Opening it stops nothing, because mail scanners open every link. A mail program's own unsubscribe button posts here
/// with no form token (RFC 8058), so the link's signature is the only proof.
/// </summary>
[IgnoreAntiforgeryToken]
internal sealed class StopEmailModel(Screener screener, EmailOptOut optOut, Database database) : PageModel
{
    [FromQuery]
    public string? Language { get; set; }

    [FromQuery]
    public string? Token { get; set; }

    public Locale Locale => screener.Catalog.FindLocale(Language) ?? screener.Catalog.Locale(null);

    public string Clinic => screener.Policy.Name;

    public string CrisisLine => screener.Crisis(Locale.Language, "line");

    public string Message { get; private set; } = "";

    public string? Button { get; private set; }

    public void OnGet()
    {
        Say("email.stop-question");
        Button = optOut.IsOurs(Token) ? Locale.Text("email.stop-button") : null;
    }

    public async Task OnPostAsync()
    {
        if (optOut.IsOurs(Token))
        {
            await database.WriteAsync(db => optOut.StopAsync(db, Token));
        }

        Say("email.stopped");
    }

    private void Say(string key)
    {
        var isOurs = optOut.IsOurs(Token);
        Response.StatusCode = isOurs ? StatusCodes.Status200OK : StatusCodes.Status404NotFound;
        Message = Locale.Text(isOurs ? key : "email.bad-link", ("clinic", Clinic));
    }
}
