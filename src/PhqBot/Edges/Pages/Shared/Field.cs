using System.Globalization;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>One labelled control, with its hint and its fault.</summary>
/// <param name="Name">The form field, which is also the name that refusals use.</param>
/// <param name="Type">An input's type, or <c>textarea</c>. With <see cref="Options"/> it is a select.</param>
internal sealed record Field(string Name, string Label, object? Value = null, string Type = "text")
{
    public static Field NewPassword { get; } =
        new("password", "New password", Type: "password")
        {
            Hint = $"At least {StaffAuthentication.ShortestPassword} characters.",
            Autocomplete = "new-password",
        };

    public string? Hint { get; init; }

    public string? Autocomplete { get; init; }

    public IEnumerable<(string Value, string Label)>? Options { get; init; }

    public string? Text =>
        Value switch
        {
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            TimeOnly time => time.ToString("HH:mm", CultureInfo.InvariantCulture),
            _ => Value?.ToString(),
        };

    /// <summary>A select's options, after a first one that stands for no choice.</summary>
    public static IEnumerable<(string Value, string Label)> Choices<T>(
        string none,
        IEnumerable<T> values,
        Func<T, string> label
    )
        where T : struct, Enum => values.Select(value => (value.ToString(), label(value))).Prepend(("", none));
}
