using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Conversations;

/// <summary>A message that came while storage was down. It is also the format of a file in <see cref="MissedFiles"/>.</summary>
internal sealed record MissedMessage(
    Guid Id,
    DateTimeOffset At,
    Channel Channel,
    string Address,
    string ExternalId,
    Input.Message Input
)
{
    public string? Text { get; init; }

    public string? LanguageHint { get; init; }

    public string? Contact { get; init; }

    public string? Reference { get; init; }

    public string? EditOf { get; init; }

    /// <summary>Null for an input that nobody wrote.</summary>
    /// <param name="at">When it came. Giving up on storage can take many seconds more.</param>
    public static MissedMessage? Of(InboundMessage inbound, DateTimeOffset at)
    {
        // A click would be recorded, so it is kept as the words on its button.
        var input = inbound.Input is Input.Click click
            ? new(click.Text ?? click.Choice) { Answered = click.Prompt }
            : inbound.Input as Input.Message;
        return input is null
            ? null
            : new(Ids.New(), at, inbound.Channel, inbound.Address, inbound.ExternalId, input)
            {
                Text = inbound.Text,
                LanguageHint = inbound.LanguageHint,
                Contact = inbound.Contact,
                Reference = inbound.Reference,
                EditOf = inbound.EditOf,
            };
    }

    public InboundMessage ToArrival() =>
        new(Channel, Address, ExternalId, Input, Text)
        {
            LanguageHint = LanguageHint,
            Contact = Contact,
            Reference = Reference,
            EditOf = EditOf,
            MissedAt = At,
            ReadingMode = ReadingMode.RiskOnlyInSilence,
        };
}
