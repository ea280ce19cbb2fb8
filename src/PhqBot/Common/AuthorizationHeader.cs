using System.Net.Http.Headers;

namespace PhqBot.Common;

internal static class AuthorizationHeader
{
    public static string? BearerToken(this HttpRequest request) =>
        AuthenticationHeaderValue.TryParse(request.Headers.Authorization, out var header)
        && header.Scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            ? header.Parameter
            : null;
}
