using System.Text.Json.Serialization;

namespace PhqBot.Core.Dialog;

/// <summary>One message from the bot. Channels with buttons draw its parts; the others send <see cref="Text"/>.</summary>
public sealed record Reply(string Language, IReadOnlyList<Paragraph> Paragraphs, Prompt? Prompt = null)
{
    /// <summary>It holds the crisis resources, so it goes ahead of everything else.</summary>
    [JsonIgnore]
    public bool IsSafety => Paragraphs.Any(paragraph => paragraph.IsCrisis);

    /// <summary>It gives a crisis number to someone who asked for help or may need it, so no limit on replies should hold it back.</summary>
    [JsonIgnore]
    public bool OffersHelp { get; init; }

    /// <summary>Everything but the numbered options.</summary>
    [JsonIgnore]
    public string Body =>
        string.Join('\n', Paragraphs.Select(paragraph => paragraph.Text).Append(Prompt?.Heading).OfType<string>());

    [JsonIgnore]
    public string Text =>
        Prompt is { Numbered: true } ? string.Join('\n', Prompt.Choices.Select(Prompt.Caption).Prepend(Body)) : Body;
}

public sealed record Paragraph(string Text, bool IsCrisis = false);

/// <summary>A question and its buttons.</summary>
/// <param name="Id">Names the screening and the question, so that an old button changes nothing.</param>
/// <param name="Text">Null when the paragraphs have said it all.</param>
/// <param name="Numbered">The choices are the form's numbered options.</param>
/// <param name="Number">Which item this is, from 1, of <paramref name="Count"/>.</param>
public sealed record Prompt(
    string Id,
    string? Text,
    IReadOnlyList<Choice> Choices,
    bool Numbered = false,
    int? Number = null,
    int? Count = null
)
{
    [JsonIgnore]
    public string? Heading => Number is null ? Text : $"{Number}/{Count} {Text}";

    /// <summary>What a choice's button says.</summary>
    public string Caption(Choice choice) => Numbered ? $"{choice.Value} {choice.Label}" : choice.Label;
}

/// <param name="Value">An option's number, 1 or 0 for yes or no, or one of the constants here.</param>
public sealed record Choice(string Label, string Value)
{
    public const string Start = "start";
    public const string Skip = "skip";
    public const string Back = "back";
}
