using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace PhqBot.Edges.Pages;

/// <summary>A page that searches for patients. The words go in its address encrypted, since addresses end up in logs and browser history.</summary>
internal abstract class SearchPage : StaffPage
{
    private const int LongestSearch = 200;

    public string? Q { get; private set; }

    private IDataProtector Protector => Part<IDataProtectionProvider>().CreateProtector("search", Me.Id.ToString());

    public IActionResult OnPostSearch(string? q) => RedirectToSearch(q);

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        Q = Decrypted(Request.Query["search"]);

        // A bookmark or another program's link may still carry plain words.
        if (HttpMethods.IsGet(Request.Method) && Request.Query.TryGetValue("q", out var words))
        {
            context.Result = RedirectToSearch(words);
        }
    }

    private LocalRedirectResult RedirectToSearch(string? typed)
    {
        var query = new QueryBuilder(
            Request.Query.Where(given => given.Key is not ("q" or "search" or "p" or "handler"))
        );
        if (InputParser.Tidy(typed?[..Math.Min(typed.Length, LongestSearch)]) is { } words)
        {
            query.Add("search", Protector.Protect(words));
        }

        return LocalRedirect(Request.Path + query.ToQueryString());
    }

    /// <summary>Null also for a colleague's search, or a damaged address.</summary>
    private string? Decrypted(string? search)
    {
        try
        {
            return string.IsNullOrEmpty(search) ? null : Protector.Unprotect(search);
        }
        catch (Exception fault) when (fault is CryptographicException or FormatException)
        {
            return null;
        }
    }
}
