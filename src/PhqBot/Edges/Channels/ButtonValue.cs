using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Channels;

/// <summary>What a button sends back, in the web chat and in Teams.</summary>
internal static class ButtonValue
{
    /// <summary>A button that shows its caption as the person's message, and sends back which question it belongs to.</summary>
    public static object Action(Prompt prompt, Choice choice)
    {
        var caption = prompt.Caption(choice);
        return new
        {
            type = "messageBack",
            title = caption,
            text = caption,
            displayText = caption,
            value = new { prompt = prompt.Id, choice = choice.Value },
        };
    }

    /// <summary>The input and its transcript line.</summary>
    public static (Input Input, string Text) Read(string? prompt, string? choice, string? text, bool hasAttachment)
    {
        if (prompt is not null && choice is not null)
        {
            return (new Input.Click(prompt, choice, text), string.IsNullOrWhiteSpace(text) ? choice : text);
        }

        text ??= "";
        return (
            new Input.Message(text) { HasAttachment = hasAttachment },
            hasAttachment ? $"{text} {Message.AttachmentMark}".TrimStart() : text
        );
    }
}
