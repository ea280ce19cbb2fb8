using System.Net;
using System.Text.RegularExpressions;

namespace PhqBot.Core.Understanding.Automatic;

/// <summary>The HTML that Teams wraps around a message.</summary>
internal static partial class Markup
{
    /// <summary>
    /// The words as typed, and apart from them what the message mentions or quotes.
    /// Only real tags go: "&lt;i want to die&gt;" is text.
    /// </summary>
    public static (string Text, string Quoted) Remove(string text)
    {
        List<string> quoted = [];
        if (text.Contains('<', StringComparison.Ordinal))
        {
            text = MentionOrQuote()
                .Replace(text, match =>
                {
                    quoted.Add(match.Value);
                    return " ";
                });
        }

        return (Plain(text), Plain(string.Join('\n', quoted)));
    }

    private static string Plain(string html) =>
        WebUtility.HtmlDecode(
            html.Contains('<', StringComparison.Ordinal)
                ? Tag().Replace(html, tag => tag.Groups["block"].Success ? "\n" : "")
                : html
        );

    [GeneratedRegex(
        "<at( [^<>]*)?>[^<>]*</at>|<blockquote( [^<>]*)?>([^<]|<[^/]|</[^b]|</b>)*</blockquote>",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking | RegexOptions.ExplicitCapture
    )]
    private static partial Regex MentionOrQuote();

    [GeneratedRegex(
        """</?((?<block>p|div|br|li|ul|ol|h[1-6]|blockquote|pre)|a|at|b|i|u|s|em|strong|span|font|code|img|emoji|attachment|quoted|html|body)(\s+([a-z-]+=("[^"<>]*"|'[^'<>]*'|[^\s"'<>]+)|itemscope))*\s*/?>""",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Tag();
}
