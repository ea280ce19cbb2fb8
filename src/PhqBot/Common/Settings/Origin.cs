using System.Text;

namespace PhqBot.Common.Settings;

/// <summary>A website's address as a browser sends it in a header.</summary>
internal static class Origin
{
    /// <summary>In plain ASCII, with no closing slash. Null for anything but the bare address of a site.</summary>
    public static string? Of(string typed)
    {
        if (
            !Uri.TryCreate(typed, UriKind.Absolute, out var url)
            || url is not { Scheme: "http" or "https", PathAndQuery: "/" }
        )
        {
            return null;
        }

        try
        {
            var origin = new UriBuilder(url.Scheme, url.IdnHost, url.Port).Uri.GetLeftPart(UriPartial.Authority);
            return Ascii.IsValid(origin) ? origin : null;
        }
        catch (UriFormatException)
        {
            return null;
        }
    }
}
