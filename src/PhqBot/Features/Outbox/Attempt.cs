using System.Net;

namespace PhqBot.Features.Outbox;

/// <summary>How one try at sending went.</summary>
/// <param name="Problem">In plain words for staff, with nothing private in it. Null if it was sent.</param>
internal sealed record Attempt(string? Problem)
{
    public static Attempt Sent { get; } = new((string?)null);

    /// <summary>Trying again cannot help.</summary>
    public bool IsFinal { get; init; }

    /// <summary>This text is lost, but the cause may pass, so one that matters is worth sending afresh.</summary>
    public bool MayPass { get; init; }

    /// <summary>The clinic's own account or number is at fault, and not the phone that was texted.</summary>
    public bool IsSenderFault { get; init; }

    /// <summary>The person has blocked us.</summary>
    public bool IsBlocked { get; init; }

    public TimeSpan? RetryAfter { get; init; }

    public string? TwilioSid { get; init; }

    /// <summary>A refusal is tried again too: it is usually a setting or a key that someone will fix.</summary>
    public static Attempt Of(HttpResponseMessage response) =>
        response.IsSuccessStatusCode
            ? Sent
            : new($"It answered HTTP {(int)response.StatusCode}.")
            {
                RetryAfter =
                    response.StatusCode == HttpStatusCode.TooManyRequests ? response.Headers.RetryAfter?.Delta : null,
            };
}
