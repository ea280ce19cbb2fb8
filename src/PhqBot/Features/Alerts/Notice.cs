using System.Globalization;
using System.Text.Json;
using NodaTime;
using PhqBot.Core.Dialog;

namespace PhqBot.Features.Alerts;

/// <summary>What a destination is told of an alert. Without a summary, nothing in it identifies the patient.</summary>
/// <param name="Time">When it was raised, on the clinic's clock.</param>
internal sealed record Notice(
    Guid AlertId,
    Priority Priority,
    DateTimeOffset RaisedAt,
    string Time,
    string Link,
    bool IsRepeat,
    bool IsTest,
    string? Summary = null
)
{
    /// <summary>The alert's count of reasons, so that nobody acknowledges more than they were told of.</summary>
    public int Reasons { get; init; }

    /// <summary>It tells of a new reason, and <see cref="Time"/> is when that came.</summary>
    public bool IsNews { get; init; }

    /// <summary>What the reader of a text replies to acknowledge.</summary>
    public string? Code { get; init; }

    public static Notice FromJson(string json) => JsonSerializer.Deserialize<Notice>(json, WireFormat.Json)!;

    public static string Clock(DateTimeOffset time, DateTimeZone zone) =>
        Instant.FromDateTimeOffset(time).InZone(zone).ToString("ddd MMM d, h:mm tt x", CultureInfo.InvariantCulture);

    public string ToJson() => JsonSerializer.Serialize(this, WireFormat.Json);

    public string When() => $"{(IsNews ? "Added" : "Raised")} {Time}";

    public string Headline()
    {
        var state = this switch
        {
            { IsNews: true } => ", with something new",
            { IsRepeat: true } => ", still not acknowledged",
            _ => "",
        };
        return $"{(IsTest ? "TEST: " : "")}{Priority.Name().ToUpperInvariant()} alert{state}";
    }
}
