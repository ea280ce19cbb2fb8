namespace PhqBot.Features.Alerts;

/// <summary>Checks and tidies the free text that staff write on an alert.</summary>
internal static class StaffNote
{
    public const int Longest = 4000;
    public const string Missing = "Write a note on what was done.";

    public static string Required(string? typed, string field) =>
        Optional(typed, field) ?? throw RefusalException.Of(field, Missing);

    /// <summary>Null if it is blank.</summary>
    public static string? Optional(string? typed, string field) =>
        StorableText.Text(typed ?? "").Trim() switch
        {
            "" => null,
            { Length: > Longest } => throw RefusalException.Of(field, $"Write no more than {Longest:N0} characters."),
            var text => text,
        };
}
